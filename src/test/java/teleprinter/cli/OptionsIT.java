package teleprinter.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import teleprinter.testing.Child;
import teleprinter.testing.ProductTest;
import teleprinter.testing.Pty;
import teleprinter.testing.Samples;
import teleprinter.testing.Tools;

/** Every option acts or is refused, and no file is lost to another. */
class OptionsIT extends ProductTest {
  private static final String LOOP = "$T connect loop:// --headless --speed max --exit-idle 0 ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        LOOP + "--overstrike|--paper",
        LOOP + "--encoding UTF-8|--send",
        LOOP + "--reader file --reader other|only one",
        LOOP + "--send - --reader -|only once",
        LOOP + "--send-wait --binary|no byte is a control",
        LOOP + "--send-wait --device t100 --set flow=xon-xoff|has no DC1",
        LOOP + "--punch -|Name a file",
        LOOP + "--paper here/new --record new|named twice",
        LOOP + "--paper dangling --record new|named twice",
        LOOP + "--force --paper file <file|standard input",
        LOOP + "--force --paper file >>file|standard output",
        LOOP + "--force --device child.toml --record file|named twice",
        "$T print - --force -o file <file|standard input",
        "$T print file >>file|standard output",
        "$T print file --baud 300|no line",
        "$T print file --raw --encoding UTF-8|--raw",
        "$T tape make file --from hex --frame 7M2 -o new|keeps every row",
        "$T tape text file -o new.pdf|names a picture",
        "$T devices model33 --commented --json|as it is",
        "$T demo --headless --record new|only listed",
        "$T replay file -o new.vcd --speed 30|recorded times",
        "$T drive loop:// --headless --reader-at 5|--punch-tape"
      })
  void itIsRefusedWithTheReason(String command, String reason) throws IOException {
    write("file", "columns = 40\n");
    write("child.toml", "extends = \"file\"\n");
    Files.createSymbolicLink(folder.resolve("here"), Path.of("."));
    Files.createSymbolicLink(folder.resolve("dangling"), Path.of("new"));
    assertThat(shell(command).exits(2).err()).contains(reason);
    assertThat(text("file")).isEqualTo("columns = 40\n");
    assertThat(folder.toFile().list()).hasSize(4);
  }

  @Test
  void drivePunchOfAFileThatExistsNamesPunchTapeBeforeForce() throws IOException {
    write("only.ptp", "ROWS");
    assertThat(start("drive loop:// --headless --punch only.ptp").exits(2).err())
        .containsSubsequence("already exists", "--punch-tape only.ptp", "--force");
  }

  @Test
  void forceKeepsTheMode() throws IOException {
    write("t.txt", "A\n");
    assertThat(
            shell(
                    "echo old >o.txt; chmod 600 o.txt; $T print t.txt --force -o o.txt; stat -c %a"
                        + " o.txt; cat o.txt")
                .exits(0)
                .out())
        .isEqualTo("600\nA\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"connect", "drive"})
  void filesWaitForDc1AndThenGoInOrder(String role) throws IOException {
    Pty far = port();
    write("a.txt", "A\n");
    write("b.txt", "B\n");
    Child product =
        start(
                role
                    + " port --headless --speed max --frame 8N1 --set return-key=crlf --send a.txt"
                    + " --send b.txt --send-wait --exit-idle 0")
            .awaitErr("waiting for the far end");
    assertThat(far.heard().bytes()).isEmpty();
    far.write("\021");
    product.exits(0);
    assertThat(far.heard().await(6)).asString().isEqualTo("A\r\nB\r\n");
  }

  @Test
  void aShortPipeWaitsForThePrompt() throws IOException {
    Pty far = port();
    Child product =
        start("connect port --headless --speed max --frame 8N1 --prompt > --exit-idle 0")
            .type("A\nB\n")
            .awaitErr("waiting for the far end");
    assertThat(far.heard().await(2)).asString().isEqualTo("A\r");
    far.write(">");
    product.exits(0);
    assertThat(far.heard().await(4)).asString().isEqualTo("A\rB\r");
  }

  @Test
  void thePaperIsAPictureIfItsNameSaysSoAlsoBesideWaveforms() throws IOException {
    shell("echo hello | " + LOOP.replace("idle 0", "idle 1") + "--paper p.pdf --record r.rec")
        .exits(0);
    assertThat(Tools.output("pdftotext", folder.resolve("p.pdf").toString(), "-"))
        .contains("HELLO");
    write("cut.rec", text("r.rec") + "9.0 rx 4");
    start("replay cut.rec -o r.vcd --paper p.svg").exits(0).awaitErr("cut short");
    assertThat(text("p.svg")).contains("<svg", "HELLO");
    assertThat(text("r.vcd")).contains(" rx ");
  }

  @Test
  void paperThatNoPictureCanHoldIsKeptAsText() throws IOException {
    write("t.ptp", "LINE\r\n".repeat(3500));
    shell(
            "XDG_STATE_HOME=$PWD "
                + LOOP.replace("idle 0", "idle 1")
                + "--reader t.ptp --paper p.png")
        .exits(2)
        .awaitErr("Nothing is lost");
    assertThat(shell("cat teleprinter/rescued-*").exits(0).out()).isEqualTo("LINE\n".repeat(3500));
  }

  @Test
  void aFrameOrARateThatIsGivenForATapeActs() throws IOException {
    write("t.ptp", Samples.hex("41 C3 41"));
    start("tape text t.ptp --frame 7M2").exits(0).awaitErr("in 2 rows");
    assertThat(json("tape info t.ptp --baud 330", 0).get("seconds").getAsDouble()).isEqualTo(0.1);
  }

  @Test
  void aLetterIsWrappedAndLosesItsColoursOrTheOptionIsNamed() throws IOException {
    write("t.txt", "\033[1mone\033[0m two three\n");
    for (String command :
        List.of("print t.txt", "drive loop:// --headless --speed max --exit-idle 0 --send t.txt")) {
      String narrow = command + " --set columns=10 --set margin=wrap";
      Child plain = start(narrow).exits(0);
      assertThat(plain.out()).isEqualTo("ONE TWO TH\nREE\n");
      assertThat(plain.err()).contains("--wrap words", "2 colour codes", "--keep-escapes");
      assertThat(start(narrow + " --wrap words").exits(0).out()).isEqualTo("ONE TWO\nTHREE\n");
      assertThat(start(narrow + " --keep-escapes").exits(0).out()).startsWith("[1MONE");
    }
  }

  @Test
  void aTapeCanEndItsLinesOtherwise() throws IOException {
    write("t.txt", "A\nB\n");
    start("tape make t.txt -o t.ptp --frame 8N1 --line-end cr --fill 1").exits(0);
    assertThat(text("t.ptp")).isEqualTo("A\r\177B\r\177");
  }
}
