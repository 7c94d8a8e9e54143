package teleprinter.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import teleprinter.cli.diagnose.PortsCommand;
import teleprinter.line.serial.Chip;
import teleprinter.line.serial.PortInfo;
import teleprinter.release.Surface;
import teleprinter.testing.Child;
import teleprinter.testing.ProductTest;
import teleprinter.testing.Samples;

/** Scripts that were written against a release keep working, and the files that it wrote open. */
class ReleasedCommandsIT extends ProductTest {
  /** The reports that read no file of a release, which need be made only once. */
  private static final Map<String, Set<String>> FIELDS = new HashMap<>();

  private Set<String> fieldsOf(String words) {
    Child product = start(words + " --json");
    product.exitCode();
    return Surface.fields(words + ": ", JsonParser.parseString(product.out()));
  }

  private void bring(String release, String... names) throws IOException {
    for (String name : names) {
      write(name, Surface.releasedFile(release, name));
    }
  }

  @ParameterizedTest
  @FieldSource("teleprinter.release.Surface#RELEASES")
  void noCommandOrOptionHasGone(String release) {
    assertThat(Surface.options(RootCommand.commandLine("--help").getCommandSpec()))
        .containsAll(Surface.released(release, "options.txt"));
  }

  @ParameterizedTest
  @FieldSource("teleprinter.release.Surface#RELEASES")
  void noJsonFieldHasGoneOrChangedItsKind(String release) throws IOException {
    bring(release, "titled.ptp");
    write("bin.ptp", Samples.hex("80".repeat(16) + "42003A003C02023A" + "80".repeat(16)));
    write("bad.ptp", Samples.hex("80".repeat(16) + "42003A013C02023A" + "80".repeat(16)));
    port();
    List<String> released = Surface.released(release, "json.txt");
    // This computer may have no port to list.
    Set<String> now =
        new TreeSet<>(
            Surface.fields(
                "ports: []",
                PortsCommand.toJson(
                    new PortInfo("p", Chip.FTDI, 184, "a", "b", "c", "", "", "d", true), 110)));
    for (String words : released.stream().map(fact -> fact.split(": ")[0]).distinct().toList()) {
      if (words.contains("titled.ptp")) {
        now.addAll(fieldsOf(words));
      } else if (!words.equals("ports")) {
        now.addAll(FIELDS.computeIfAbsent(words, this::fieldsOf));
      }
    }
    // A field that had no value in these runs may gain one.
    now.addAll(now.stream().map(fact -> fact.replaceFirst("\\w+$", "null")).toList());
    assertThat(now).containsAll(released);
  }

  @ParameterizedTest
  @FieldSource("teleprinter.release.Surface#RELEASES")
  void itsRecordingsGiveThePaperThatItPrinted(String release) throws IOException {
    for (String role : List.of("connect", "drive")) {
      bring(release, role + ".rec");
      start("replay " + role + ".rec --headless --speed max --overstrike --force --paper p.txt")
          .exits(0);
      assertThat(bytes("p.txt"))
          .isNotEmpty()
          .isEqualTo(Surface.releasedFile(release, role + ".txt"));
    }
  }

  @ParameterizedTest
  @FieldSource("teleprinter.release.Surface#RELEASES")
  void itsProfileKeepsEveryKey(String release) throws IOException {
    bring(release, "mine.toml");
    assertThat(start("devices mine.toml").exits(0).out().lines())
        .containsAll(Surface.released(release, "mine.toml").stream().skip(1).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "1.0.0,KEEP ME 1,'10 PRINT \"Hello\"\n20 GOTO 10\n'",
    "1.1.0,KEEP ME 2,'Send 25 rolls (5 in.)\n'",
    "1.2.0,KEEP ME 3,'Order 7 reels (8 in.)\n'",
    "1.3.0,KEEP ME 4,'Load 9 tapes (1 in.)\n'",
    "1.4.0,KEEP ME 5,'Punch 4 copies (11 in.)\n'"
  })
  void itsTitledTapeKeepsItsTitleAndItsText(String release, String title, String text)
      throws IOException {
    bring(release, "titled.ptp");
    assertThat(json("tape info titled.ptp", 0).get("title").getAsString()).isEqualTo(title);
    assertThat(start("tape text titled.ptp").exits(0).out()).isEqualTo(text);
  }

  @Test
  void aCodeFileReadsAndMakesTheTapeThatItDid() throws IOException {
    bring("1.2.0", "my-code.toml", "my-code.ptp", "my-code.txt");
    assertThat(start("tape text my-code.ptp --code my-code.toml").exits(0).out())
        .isEqualTo(text("my-code.txt"));
    start("tape make my-code.txt --code my-code.toml -o again.ptp").exits(0);
    assertThat(bytes("again.ptp")).isEqualTo(bytes("my-code.ptp"));
  }

  @Test
  void aSavedProfileIsFoundByItsName() throws IOException {
    Files.createDirectories(folder.resolve("teleprinter/devices"));
    write("teleprinter/devices/mine.toml", Surface.releasedFile("1.1.0", "mine.toml"));
    assertThat(shell("XDG_CONFIG_HOME=$PWD $T devices mine").exits(0).out().lines())
        .containsAll(Surface.released("1.1.0", "mine.toml"));
  }

  @Test
  void aScriptWithEveryStepRunsAndItsRecordingReplays() throws IOException {
    bring("1.1.0", "every-step.txt", "every-step.rec", "note.txt", "rows.ptp");
    String fast = " --headless --speed max --force --paper p.txt";
    for (String run : List.of("connect loop:// --script every-step.txt", "replay every-step.rec")) {
      start(run + fast).exits(0);
      assertThat(bytes("p.txt")).isEqualTo(Surface.releasedFile("1.1.0", "every-step-paper.txt"));
    }
    assertThat(bytes("copy.ptp")).isEqualTo(bytes("rows.ptp"));
    assertThat(text("lent.txt")).isEqualTo("LENT");
  }
}
