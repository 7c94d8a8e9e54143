package teleprinter.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import teleprinter.line.serial.Chip;
import teleprinter.line.serial.PortInfo;
import teleprinter.release.Surface;
import teleprinter.testing.Child;
import teleprinter.testing.ProductTest;
import teleprinter.testing.Samples;

/** Scripts that were written against a release keep working, and the files that it wrote open. */
class ReleasedCommandsIT extends ProductTest {
  private void bring(String... names) throws IOException {
    for (String name : names) {
      write(name, Surface.releasedFile(name));
    }
  }

  @Test
  void noCommandOrOptionHasGone() {
    assertThat(Surface.options(RootCommand.commandLine("--help").getCommandSpec()))
        .containsAll(Surface.released("options.txt"));
  }

  @Test
  void noJsonFieldHasGoneOrChangedItsKind() throws IOException {
    bring("titled.ptp");
    write("bin.ptp", Samples.hex("80".repeat(16) + "42003A003C02023A" + "80".repeat(16)));
    port();
    List<String> released = Surface.released("json.txt");
    // This computer may have no port to list.
    Set<String> now =
        new TreeSet<>(
            Surface.fields(
                "ports: []",
                PortsCommand.toJson(
                    new PortInfo("p", Chip.FTDI, 184, "a", "b", "c", "", "d", true), 110)));
    for (String words : released.stream().map(fact -> fact.split(": ")[0]).distinct().toList()) {
      if (!words.equals("ports")) {
        Child product = start(words + " --json");
        product.exitCode();
        now.addAll(Surface.fields(words + ": ", JsonParser.parseString(product.out())));
      }
    }
    // A field that had no value in these runs may gain one.
    now.addAll(now.stream().map(fact -> fact.replaceFirst("\\w+$", "null")).toList());
    assertThat(now).containsAll(released);
  }

  @Test
  void itsRecordingsGiveThePaperThatItPrinted() throws IOException {
    for (String role : List.of("connect", "drive")) {
      bring(role + ".rec");
      start("replay " + role + ".rec --headless --speed max --overstrike --force --paper p.txt")
          .exits(0);
      assertThat(bytes("p.txt")).isNotEmpty().isEqualTo(Surface.releasedFile(role + ".txt"));
    }
  }

  @Test
  void itsProfileKeepsEveryKey() throws IOException {
    bring("mine.toml");
    assertThat(start("devices mine.toml").exits(0).out().lines())
        .containsAll(Surface.released("mine.toml").stream().skip(1).toList());
  }

  @Test
  void itsTitledTapeKeepsItsTitleAndItsText() throws IOException {
    bring("titled.ptp");
    assertThat(json("tape info titled.ptp", 0).get("title").getAsString()).isEqualTo("KEEP ME 1");
    assertThat(start("tape text titled.ptp").exits(0).out())
        .isEqualTo("10 PRINT \"Hello\"\n20 GOTO 10\n");
  }
}
