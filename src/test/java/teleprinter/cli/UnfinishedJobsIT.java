package teleprinter.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static teleprinter.ascii.Ascii.DC1;
import static teleprinter.frame.Nanos.SECOND;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.Socket;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import teleprinter.system.Threads;
import teleprinter.testing.Child;
import teleprinter.testing.Eventually;
import teleprinter.testing.Locks;
import teleprinter.testing.ProductTest;
import teleprinter.testing.Pty;
import teleprinter.testing.Samples;
import teleprinter.testing.Server;
import teleprinter.testing.Sink;

/**
 * The built product says so, and exits 1, when a transfer does not get to its end. These tests
 * mostly wait, so they run beside the others.
 */
@Execution(ExecutionMode.CONCURRENT)
@ResourceLock(Locks.GUEST_OR_WAITING)
class UnfinishedJobsIT extends ProductTest {
  private static final String CONNECT = "connect port --headless --speed max ";
  private static final String READ =
      "drive port --headless --frame 8N2 --read-tape t.ptp --read-wait 0 --exit-idle 0";
  private static final String ROWS = "0123456789".repeat(10);
  private static final String GO_ON = "\034";

  private static int rowToGoOnAt(Child product) {
    Matcher advice = Pattern.compile("--reader-at (\\d+)").matcher(product.err());
    assertThat(advice.find()).as(product::err).isTrue();
    return Integer.parseInt(advice.group(1));
  }

  private Child reading(Pty far) throws IOException {
    Child product = start(READ);
    far.heard().await(1);
    far.write(ROWS);
    Eventually.holds(() -> assertThat(text("t.ptp")).isEqualTo(ROWS));
    return product;
  }

  @Test
  void aStrayByteLongBeforeTheTapeCostsNoRow() throws IOException {
    Pty far = port();
    Child product = start(READ);
    far.heard().await(1);
    far.write("?");
    Threads.sleep(5 * SECOND);
    far.write(ROWS);
    assertThat(product.exits(0).out()).contains("read 101 rows");
    assertThat(text("t.ptp") + far.heard().text()).isEqualTo("?" + ROWS + "\021\023");
  }

  @Test
  void aReadingGoesOnAfterAnOutageAndIsNotCalledWhole() throws IOException {
    Pty far = port();
    Child product = reading(far);
    far.close();
    product.awaitLines("disconnected", 1);
    Pty again = port();
    product.awaitErr("waits for you").type(GO_ON);
    assertThat(again.heard().await(1)).containsExactly(DC1);
    again.write(ROWS);
    assertThat(product.exits(1).err()).contains("after row 100, so rows may be missing");
    assertThat(text("t.ptp")).isEqualTo(ROWS + ROWS);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aReadingThatIsStoppedStopsTheReaderAndKeepsItsRows(boolean bySignal) throws IOException {
    Pty far = port();
    Child product = reading(far);
    (bySignal ? product.signal("TERM") : product.type(GO_ON))
        .exits(1)
        .awaitErr("100 rows, all kept");
    assertThat(text("t.ptp") + far.heard().text()).isEqualTo(ROWS + "\021\023");
  }

  @ParameterizedTest
  @ValueSource(ints = {400_000, 20_000})
  void aHostThatPausesAndThenEchoesGetsTheWholeTape(int rows) throws IOException {
    Server server = owned(new Server());
    write("t.ptp", Samples.random(rows));
    Child product =
        start(
            "connect "
                + server.url("socket")
                + " --headless --speed max --binary --no-print --reader t.ptp --punch echo.ptp"
                + " --exit-idle 2");
    ByteArrayOutputStream heard = new ByteArrayOutputStream();
    try (Socket host = server.accept()) {
      Threads.sleep(5 * SECOND);
      byte[] buffer = new byte[4096];
      for (int count = 0; count >= 0; count = host.getInputStream().read(buffer)) {
        heard.write(buffer, 0, count);
        host.getOutputStream().write(buffer, 0, count);
      }
    }
    product.exits(0);
    assertThat(heard.toByteArray()).isEqualTo(bytes("t.ptp")).isEqualTo(bytes("echo.ptp"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"connect", "drive"})
  void afterASignalTheAdviceNamesTheFirstRowThatAStalledLineDidNotTake(String role)
      throws IOException {
    Pty far = port();
    far.setStalled(true);
    byte[] tape = Samples.random(200_000);
    write("t.ptp", tape);
    String words = role + " port --headless --speed max --binary --reader t.ptp";
    int row = rowToGoOnAt(start(words).awaitErr("t.ptp: ").signal("TERM").exits(1));
    far.setStalled(false);
    assertThat(far.heard().await(row - 1)).isEqualTo(Arrays.copyOf(tape, row - 1));
    start(words + " --exit-idle 0 --reader-at " + row).exits(0);
    assertThat(far.heard().await(tape.length)).isEqualTo(tape);
  }

  @ParameterizedTest
  @ValueSource(strings = {"socket", "telnet"})
  void soDoesItOnAStalledConnection(String scheme) throws IOException {
    Server server = owned(new Server());
    byte[] tape = Samples.random(4_000_000);
    write("t.ptp", tape);
    Child product =
        start("connect " + server.url(scheme) + " --headless --speed max --binary --reader t.ptp");
    Socket host = server.accept();
    int row = rowToGoOnAt(product.awaitErr("t.ptp: ").signal("TERM").exits(1));
    Sink heard = new Sink(host.getInputStream());
    heard.awaitEnd();
    String data = new String(heard.bytes(), ISO_8859_1);
    if (scheme.equals("telnet")) {
      // After the two offers of binary, FF goes as two, and the last pair may be cut.
      data = data.substring(6).replaceAll("\u00FF(\u00FF|\\z)", "$1");
    }
    assertThat(Samples.latin(data)).isEqualTo(Arrays.copyOf(tape, row - 1));
  }

  @Test
  void noQueuedRowGoesToALineThatIsBackUntilTheUserSaysSo() throws IOException {
    Pty far = port();
    far.setStalled(true);
    byte[] tape = Samples.random(100_000);
    write("t.ptp", tape);
    Child product = start(CONNECT + "--binary --reader t.ptp --exit-idle 0").awaitErr("t.ptp: ");
    far.close();
    product.awaitLines("disconnected", 1);
    Pty again = port();
    product.awaitErr("waits for you").type("K");
    assertThat(again.heard().await(1)).containsExactly('K');
    Matcher lost =
        Pattern.compile("was lost after ([\\d,]+) rows")
            .matcher(product.type(GO_ON).exits(0).err());
    assertThat(lost.find()).isTrue();
    int taken = Integer.parseInt(lost.group(1).replace(",", ""));
    assertThat(again.heard().await(1 + tape.length - taken))
        .hasSize(1 + tape.length - taken)
        .endsWith(Arrays.copyOfRange(tape, taken, tape.length));
  }

  @Test
  void aTapeThatEndsItsLinesWithDc3RunsAcrossABridge() throws IOException {
    Pty terminal = port();
    Pty host = owned(new Pty(folder.resolve("host")));
    start("drive port --headless --frame 8N2 --bridge host").awaitLines("connected", 2);
    terminal.write("10 END\r\023");
    assertThat(host.heard().await(8)).asString().isEqualTo("10 END\r\023");
    host.write("READY\021");
    assertThat(terminal.heard().await(6)).asString().contains("\021").doesNotEndWith("\021");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void whatTheTerminalSendsWhileTheHostIsDownIsKeptOrExitsOne(boolean comesBack)
      throws IOException {
    Pty terminal = port();
    Pty host = owned(new Pty(folder.resolve("host")));
    Child product =
        start("drive port --headless --frame 8N2 --bridge host --exit-idle 3")
            .awaitLines("connected", 2);
    host.close();
    product.awaitLines("disconnected", 1);
    terminal.write("KEEP");
    product.awaitErr("Not everything is sent");
    if (comesBack) {
      assertThat(owned(new Pty(folder.resolve("host"))).heard().await(4))
          .asString()
          .isEqualTo("KEEP");
      product.exits(0);
    } else {
      product.signal("TERM").exits(1).awaitErr("4 characters from the terminal to the host");
    }
  }

  @Test
  void controlBracketAfterAPipeWaitsForEveryLineEnd() throws IOException {
    Pty far = port();
    start("connect port --headless --speed 200 --frame 8N1 --set return-key=crlf")
        .type("A LINE\n".repeat(20) + "\035")
        .exits(0);
    assertThat(far.heard().await(160)).asString().isEqualTo("A LINE\r\n".repeat(20));
  }

  @Test
  void theKeyThatTheAdviceNamesGoesOnFromASection() throws IOException {
    Pty far = port();
    String tape = "ONE" + "\0".repeat(20) + "TWO";
    write("t.ptp", tape);
    String words = CONNECT + "--binary --stop-at-sections --reader t.ptp";
    Child product = start(words).awaitErr("press Ctrl-\\");
    assertThat(product.err()).doesNotContain("DC1");
    product.type(GO_ON);
    assertThat(far.heard().await(tape.length())).asString().isEqualTo(tape);
    product.signal("TERM").exits(0);
    assertThat(rowToGoOnAt(start(words + " --exit-idle 0").exits(0))).isEqualTo(14);
  }

  @Test
  void aDc4AmongBinaryRowsFailsThePunch() throws IOException {
    Pty far = port();
    Child product = start(CONNECT + "--punch p.ptp").connected();
    far.write(Samples.allValues());
    product.awaitOut("XYZ").signal("TERM").exits(1).awaitErr("not whole");
  }

  @Test
  void aFileThatChangesWhileItWaitsIsSentAsItWas() throws IOException {
    Pty far = port();
    write("t.txt", "A".repeat(300_000));
    Child product =
        start(CONNECT + "--frame 8N1 --send t.txt --send-wait --exit-idle 0").connected();
    write("t.txt", "B".repeat(30_000));
    far.write("\021");
    product.exits(0);
    assertThat(far.heard().await(300_001)).asString().isEqualTo("A".repeat(300_000) + "\r");
  }

  @ParameterizedTest
  @ValueSource(strings = {"| true", ">/dev/full"})
  void aPunchOutlivesStandardOutputAndSaysSo(String output) throws IOException {
    Pty far = port();
    Child product =
        shell("($T " + CONNECT + "--binary --punch p.ptp; echo exit $? >&2) " + output).connected();
    far.write("ONE");
    product.awaitErr("standard output has closed or failed");
    far.write("TWO");
    product.awaitErr("exit 2");
    assertThat(text("p.ptp")).isEqualTo("ONETWO");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "exec 3<>r.rec;"})
  void aRecordingThatNobodyReadsHoldsUpNoOtherFile(String reader) throws IOException {
    Pty far = port();
    Child product =
        shell(
                "mkfifo r.rec;"
                    + reader
                    + "XDG_STATE_HOME=$PWD exec $T "
                    + CONNECT
                    + "--binary --no-print --punch p.ptp --record r.rec")
            .connected();
    far.write(Samples.random(30_000));
    Eventually.holds(() -> assertThat(bytes("p.ptp")).isEqualTo(Samples.random(30_000)));
    product.signal("TERM").exits(2).awaitErr("nothing is reading it. Nothing is lost");
    assertThat(shell("cat teleprinter/rescued-*").exits(0).out()).endsWith("do catch-up\n");
  }
}
