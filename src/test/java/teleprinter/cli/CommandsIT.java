package teleprinter.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import teleprinter.device.Profiles;
import teleprinter.tape.Tape;
import teleprinter.testing.Child;
import teleprinter.testing.Pdp8;
import teleprinter.testing.ProductTest;
import teleprinter.testing.Samples;
import teleprinter.testing.Tools;

/** The commands that need no line, and every kind of mistake. */
class CommandsIT extends ProductTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "connect gone --headless|3|does not exist",
        "connect gone|3|does not exist",
        "connect file --headless|3|a regular file",
        "connect /dev/null --headless|3|not a serial port",
        "connect loop://|2|--headless",
        "\"\"|2|--headless",
        "connect loop:// --frame 9Q1|2|as in 7E2",
        "connect loop:// --device file|2|file, line 1",
        "connect loop:// --set colums=1|2|columns",
        "connect loop:// --speed fast|2|real, max",
        "connect ftp://x:1|2|telnet://",
        "connect loop:// --headless --punch file|2|--force",
        "connect loop:// --headless --reader file --punch file --force|2|named twice",
        "connect gone --headless --paper no/such/folder|2|cannot write",
        "connect loop:// --headless --send tape|2|--reader",
        "connect loop:// --headless --frame 7N2 --reader tape|2|all 8 bits",
        "conect|2|Did you mean connect",
        "print tape|2|--raw",
        "print file -o x.doc|2|.pdf",
        "tape|2|make",
        "tape make file|2|-o TAPE",
        "ascii NOPE|2|XOFF",
        "demo nope|2|xonxoff",
        "replay file --headless|2|not a recording"
      })
  void aMistakeGetsItsOwnShortMessageAndExitCode(String words, int code, String cure)
      throws IOException {
    write("file", "precious words\n");
    write("tape", Samples.allValues());
    Child product = start(words).exits(code);
    assertThat(product.err()).contains(cure);
    assertThat(product.err().lines()).hasSizeBetween(1, 2);
    assertThat(product.out()).isEmpty();
    assertThat(text("file")).isEqualTo("precious words\n");
  }

  @Test
  void aPortInUseIsSaidToBe() throws IOException {
    port();
    start("connect port --headless").connected();
    start("connect port --headless --paper p.txt").exits(3).awaitErr("in use");
    assertThat(folder.resolve("p.txt")).doesNotExist();
  }

  @Test
  void aPortThatIsNotOursNamesTheGroup() throws IOException {
    port();
    // In a user namespace even root is held to the permission bits.
    shell("chmod 0 port && unshare --user $T connect port --headless").exits(3).awaitErr("dialout");
  }

  @Test
  void aDisplayThatIsNotThereIsSaidToBe() {
    assertThat(shell("DISPLAY=:65000 $T").exits(2).err()).contains("--headless");
  }

  @Test
  void printTakesRawBytesAndText() throws IOException {
    assertThat(start("print --raw --overstrike -").type("ABC\rX^").endInput().exits(0).out())
        .isEqualTo("A\bXB\b↑C\n");
    write("t.txt", "caf\u00E9 ☃\r\ntwo".getBytes(UTF_16LE));
    Child text = start("print t.txt").exits(0);
    assertThat(text.out()).isEqualTo("CAFE ?\nTWO\n");
    assertThat(text.err()).contains("1 character", "line 1, column 6");
    start("print t.txt -o t.pdf").exits(0);
    assertThat(Tools.output("pdftotext", folder.resolve("t.pdf").toString(), "-"))
        .contains("CAFE ?");
  }

  @Test
  void groffsOverstrikesGiveThePageThatColGives() throws IOException {
    byte[] page =
        Tools.output("groff", "-man", "-Tascii", "-P-c", "target/extras/teleprinter.1")
            .getBytes(UTF_8);
    assertThat(page).contains('\b');
    assertThat(
            start("print --raw --device ascii-1986 --set newline=true " + write("page", page))
                .exits(0)
                .out()
                .strip())
        .contains("--headless")
        .isEqualTo(Tools.output(page, "col", "-bx").strip());
  }

  @Test
  void aTapeIsMadeShownAndReadBack() throws IOException {
    write("t.txt", "Hello, world\n");
    start("tape make t.txt -o t.ptp --leader 3 --fill 2 --title Hi").exits(0);
    assertThat(start("tape text t.ptp").exits(0).out()).isEqualTo("Hello, world\n");
    assertThat(json("tape info t.ptp", 0).toString())
        .contains("\"rows\":54", "\"title\":\"HI\"", "\"parity\":\"even\"");
    assertThat(start("tape show t.ptp").exits(0).out()).contains("| o  o.   |  110  48  H      36");
    shell("$T tape show t.ptp | $T tape make - --from ppt -o again.ptp && cmp t.ptp again.ptp")
        .exits(0);
  }

  @Test
  void tapeInfoExitsOneForAFlippedHole() throws IOException {
    Tape tape = Pdp8.assemble(folder, "bin");
    assertThat(start("tape info program.bin").exits(0).out())
        .containsPattern("PDP-8 BIN, \\d+ words, checksum \\d{4} ok");
    byte[] rows = tape.bytes();
    rows[tape.sections().get(0).start() + 5] ^= 2;
    assertThat(start("tape info " + write("bad.bin", rows)).exits(1).out())
        .contains("its rows add up to");
  }

  @Test
  void theReportsHaveTheirFacts() {
    assertThat(json("ascii 0/5", 0).toString())
        .contains(
            "\"name\":\"WRU\"",
            "\"1986\":\"ENQ\"",
            "\"key\":\"CTRL+E\"",
            "\"wire\":\"01010000011\"");
    assertThat(start("ascii --edition 1968").exits(0).out())
        .containsPattern("11 +1011 +VT +ESC +\\+ +; +K +\\[ +k +\\{");
    assertThat(json("devices la36", 0).get("columns").getAsInt()).isEqualTo(132);
    assertThat(start("devices").exits(0).out().lines()).hasSameSizeAs(Profiles.BUILT_IN);
    assertThat(start("demo xonxoff --headless --speed max").exits(0).out())
        .contains("on: 0 characters lost", "LAZY DOG");
    assertThat(start("--version").exits(0).out()).matches("teleprinter \\d+\\.\\d+\\.\\d+\n");
  }

  @Test
  void everyHelpHasExamples() {
    List<CommandLine> commands = new ArrayList<>(List.of(RootCommand.commandLine("--help")));
    for (int i = 0; i < commands.size(); i++) {
      commands.addAll(commands.get(i).getSubcommands().values());
    }
    assertThat(commands)
        .hasSize(20)
        .allSatisfy(
            command ->
                assertThat(command.getUsageMessage())
                    .contains("Examples:\n  ", command.getCommandSpec().qualifiedName()));
  }
}
