package teleprinter.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import teleprinter.testing.Child;
import teleprinter.testing.Control;
import teleprinter.testing.FarEnd;
import teleprinter.testing.ProductTest;
import teleprinter.testing.Samples;
import teleprinter.testing.Server;

/** The cnc profile against a simulated control. No real one has been tried. */
class MachineToolIT extends ProductTest {
  private static final String PROGRAM =
      IntStream.range(1, 60)
          .mapToObj(n -> "N" + n + " G01 X" + n + ".5 (pass " + n + ")\n")
          .collect(Collectors.joining("", "%\nO0001\n", "M30\n%\n"));
  private static final String CONNECT = "connect port --device cnc --headless --exit-idle 0.5 ";

  private Child feeding(Control control, String options) throws IOException {
    onPort(control.line);
    write("prog.nc", PROGRAM);
    // A pseudo-terminal has no rate, so the speed stands in for the wire.
    return start(CONNECT + "--send prog.nc --send-wait --speed 100 " + options).connected();
  }

  @Test
  void aDripFeedFromALineIsOneVersionWithNoKeysAndEndsAtTheClosingDc3() throws IOException {
    Control control = new Control();
    Child product = feeding(control, "--send-at 58");
    write("prog.nc", "%\nM30\n%\n");
    product.type("7").awaitErr("Keys are not sent").endInput();
    control.ask();
    control.line.awaitPrinted("\n%");
    control.pause();
    product.exits(0);
    assertThat(control.program().strip())
        .isEqualTo(PROGRAM.substring(PROGRAM.indexOf("N56 ")).replace("\n", "\r\n").strip());
  }

  @ParameterizedTest
  @ValueSource(strings = {"SYN", "cancelled"})
  void aResetOrControlCEndsTheFeedAndNamesTheLine(String cause) throws IOException {
    Control control = new Control();
    Child product = feeding(control, "");
    control.ask();
    control.line.awaitPrinted("N2 ");
    if (cause.equals("SYN")) {
      control.reset();
    } else {
      product.type("\003");
    }
    product.awaitErr("never resumed");
    control.ask();
    assertThat(product.endInput().exits(1).err())
        .contains(cause)
        .containsPattern("prog.nc stopped after .*, at line \\d+: ");
    assertThat(control.received()).doesNotContain("M30");
  }

  @ParameterizedTest
  @ValueSource(strings = {"socket", "telnet"})
  void aNetworkLineIsPacedAtTheBaudRateSoThatAResetStopsIt(String scheme) throws IOException {
    Server server = owned(new Server());
    write("prog.nc", PROGRAM);
    Child product =
        start(
                "connect "
                    + server.url(scheme)
                    + " --device cnc --baud 300 --send prog.nc --headless --exit-idle 1")
            .endInput();
    Socket control = server.accept();
    control.getInputStream().readNBytes(20);
    control.getOutputStream().write(Samples.hex("93 96"));
    assertThat(product.exits(1).err())
        .containsPattern("prog.nc stopped after .*, at line \\d+: .* SYN")
        .doesNotContain("only labels");
  }

  @Test
  void whatTheFrameCannotCarryIsRefusedBeforeTheLineOpens() throws IOException {
    write("prog.nc", "%\n(© X5.)\n%\n");
    for (String line : List.of("port", "exec:cat")) {
      assertThat(
              start("connect " + line + " --device cnc --headless --send prog.nc").exits(2).err())
          .contains("U+00A9 at line 2, column 2", "--set transfers=text");
    }
  }

  @Test
  void aListingKeepsItsGraphicsOnEightBitsAndATextSaysWhatWasReplaced() throws IOException {
    FarEnd far = onPort(FarEnd.ascii());
    write("a.bas", Samples.latin("\357\273\27710 PRINT \"\347\347\205\215\"\n\032"));
    start(CONNECT + "--frame 8N1 --send a.bas").endInput().exits(0);
    assertThat(far.wire()).isEqualTo(Samples.latin("10 PRINT \"\347\347\205\215\"\r\n"));
    write("a.bas", Samples.latin("10 PRINT \"\347\347\"\n"));
    assertThat(start(CONNECT + "--set transfers=text --send a.bas").endInput().exits(0).err())
        .contains("2 characters had to be replaced", "U+00E7 at line 1, column 11");
  }

  @ParameterizedTest
  @CsvSource({
    "--send-at 2,no --send",
    "--send prog.nc --send-at 64,It has 63 lines",
    "--send prog.nc --send prog.nc --send-at 2,only one",
    "--send prog.nc --send-at 0,from 1"
  })
  void aStartThatNamesNoLineIsRefused(String options, String message) throws IOException {
    write("prog.nc", PROGRAM);
    assertThat(start(CONNECT + options).exits(2).err()).contains(message);
  }

  @Test
  void aProgramThatIsCutOffIsKeptWithItsLongLineAndFails() throws IOException {
    FarEnd control = onPort(FarEnd.ascii());
    Child product =
        start(CONNECT + "--punch p.ptp --punch-wait --paper p.nc").endInput().connected();
    String sent = "%\r" + "X1.5 ".repeat(80) + "\rN2 X";
    control.type("\022" + sent);
    assertThat(product.exits(1).err()).contains("not sound at line 3");
    assertThat(text("p.nc")).isEqualTo(sent.replace('\r', '\n') + "\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r", "\n\r\r"})
  void aReceivedProgramIsWaitedForAndBecomesATextFile(String lineEnd) throws IOException {
    FarEnd control = onPort(FarEnd.ascii());
    Child product =
        start(CONNECT + "--punch prog.ptp --punch-wait --paper prog.nc")
            .endInput()
            .awaitErr("with DC2");
    String sent = "\0\0\0" + PROGRAM.replace("\n", lineEnd) + "\0\0";
    control.type("\022" + sent + "\024");
    assertThat(product.exits(0).err()).doesNotContain("Nothing came");
    assertThat(bytes("prog.ptp")).isEqualTo(control.rowsOf(sent));
    assertThat(text("prog.nc")).isEqualTo(PROGRAM);
    assertThat(start("tape text prog.ptp").exits(0).out()).isEqualTo(PROGRAM);
  }

  @Test
  void aPunchThatGotNothingSaysSoAndNamesTheOption() throws IOException {
    port();
    assertThat(start(CONNECT + "--punch prog.ptp").endInput().exits(0).err())
        .contains("Nothing came", "add --punch-wait");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\003", "\004", "\023"})
  void nothingFollowsAnEndCode(String end) throws IOException {
    FarEnd control = onPort(FarEnd.ascii());
    write("prog.nc", "END PGM\n" + end);
    start(CONNECT + "--send prog.nc").endInput().exits(0);
    start("tape make prog.nc -o prog.ptp").exits(0);
    control.awaitPrinted(end);
    assertThat(control.wire())
        .isEqualTo(control.rowsOf("END PGM\r\n" + end))
        .isEqualTo(bytes("prog.ptp"));
  }

  @Test
  void aLongTransferThatIsFarSlowerThanItsLineNamesTheCure() throws IOException {
    FarEnd far = onPort(FarEnd.ascii());
    write("prog.hex", PROGRAM);
    Child atOwnRate = start("connect port --headless --send prog.hex");
    far.awaitPrinted("O0001");
    assertThat(atOwnRate.signal("TERM").exits(1).err()).doesNotContain("--speed");
    start("connect port --headless --baud 9600 --send prog.hex")
        .awaitErr("10 characters a second")
        .awaitErr("add --speed max");
  }
}
