package teleprinter.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import teleprinter.frame.Frame;
import teleprinter.frame.LineSettings;
import teleprinter.frame.Parity;
import teleprinter.frame.Signal;
import teleprinter.frame.Symbol;
import teleprinter.line.Line;
import teleprinter.station.Lines;
import teleprinter.testing.Child;
import teleprinter.testing.Eventually;
import teleprinter.testing.Pdp8;
import teleprinter.testing.ProductTest;
import teleprinter.testing.Pty;
import teleprinter.testing.Reading;
import teleprinter.testing.Samples;
import teleprinter.testing.Server;
import teleprinter.testing.Sink;
import teleprinter.testing.Tools;

/** Network lines, against servers on this computer's loopback address. */
class NetworkIT extends ProductTest {
  private Server server() throws IOException {
    return owned(new Server());
  }

  @Test
  void textHasNoParityUnlessAskedAndTapesStayWhole() throws IOException {
    Server server = server();
    write("t.ptp", Samples.allValues());
    for (Map.Entry<String, byte[]> run :
        Map.of(
                "",
                Samples.hex("43 0D"),
                " --frame 7E2",
                Samples.hex("C3 8D"),
                " --reader t.ptp",
                Samples.allValues())
            .entrySet()) {
      Child product =
          start("connect " + server.url("socket") + " --headless --speed max" + run.getKey());
      Sink heard = new Sink(server.accept().getInputStream());
      product.type(run.getKey().contains("reader") ? "" : "c\n");
      assertThat(heard.await(run.getValue().length)).isEqualTo(run.getValue());
      product.signal("TERM").exits(0);
    }
  }

  @Test
  void aFastSenderIsHeldWithoutDc3AndADropIsSurvived() throws IOException {
    Server server = server();
    Child product = start("connect " + server.url("socket") + " --headless --speed 50000");
    Socket first = server.accept();
    Sink heard = new Sink(first.getInputStream());
    first.getOutputStream().write(Samples.latin("A\r\n".repeat(5000) + "END"));
    product.awaitOut("END");
    assertThat(heard.bytes()).isEmpty();
    first.close();
    product.awaitLines("disconnected", 1).type("k");
    assertThat(new Sink(server.accept().getInputStream()).await(1)).containsExactly('K');
  }

  @Test
  void aRefusalAndAServerThatSaysNothingAreExplained() throws IOException {
    start("connect telnet://127.0.0.1:" + Tools.freePort() + " --headless")
        .exits(3)
        .awaitErr("connection refused");
    start("connect " + server().url("rfc2217") + " --headless")
        .exits(3)
        .awaitErr("does not speak RFC 2217");
  }

  @Test
  void rfc2217SetsTheRateAndCarriesEveryValueThroughSer2net() throws IOException {
    Pty far = port();
    int number = Tools.freePort();
    write(
        "ser2net.yaml",
        "connection: &port\n  accepter: telnet(rfc2217),tcp,127.0.0.1,"
            + number
            + "\n  connector: serialdev(nouucplock),"
            + folder.resolve("port").toRealPath()
            + ",9600n81,local\n");
    shell("exec " + Tools.path("ser2net") + " -d -c ser2net.yaml -P ser2net.pid");
    Eventually.holds(() -> assertThat(Tools.output("ss", "-ltn")).contains("127.0.0.1:" + number));
    write("t.ptp", Samples.allValues());
    start(
            "connect rfc2217://127.0.0.1:"
                + number
                + " --headless --speed max --baud 4800 --binary --reader t.ptp --punch p.ptp")
        .connected();
    assertThat(far.heard().await(256)).isEqualTo(Samples.allValues());
    assertThat(Tools.output("stty", "-F", far.toString(), "-a")).contains("speed 4800", " cstopb");
    far.write(Samples.allValues());
    Eventually.holds(() -> assertThat(bytes("p.ptp")).isEqualTo(Samples.allValues()));
  }

  @Test
  void rfc2217CarriesBreakAndModemSignals() throws Exception {
    Server server = server();
    CompletableFuture<Line> opening =
        CompletableFuture.supplyAsync(
            () ->
                Lines.address(server.url("rfc2217"), false)
                    .open(new LineSettings(110, new Frame(7, Parity.EVEN, 2))));
    Socket far = server.accept();
    Sink heard = new Sink(far.getInputStream());
    far.getOutputStream()
        .write(
            Samples.hex(
                "FFFD2C"
                    + Stream.of("650000006E", "6608", "6701", "6802", "6B90")
                        .map(answer -> "FFFA2C" + answer + "FFF0")
                        .collect(Collectors.joining())
                    + "41 FFFA2C6A10FFF0 42"));
    Line line = owned(opening.get());
    assertThat(Reading.symbols(line, 3)).containsExactly(0x41, Symbol.BREAK, 0x42);
    assertThat(line.signals())
        .containsExactlyInAnyOrder(Signal.RTS, Signal.DTR, Signal.CTS, Signal.DCD);
    line.setBreak(true);
    line.setSignal(Signal.DTR, false);
    Eventually.holds(
        () -> assertThat(heard.bytes()).endsWith(Samples.hex("FFFA2C0505FFF0 FFFA2C0509FFF0")));
  }

  @Test
  void ourTapeLoadsIntoSimhOverAPseudoTerminalAndRuns() throws IOException {
    Pdp8.assemble(folder, "rim");
    lengthenLeader();
    Pdp8.writeBootScript(folder, "");
    shell(
        "exec socat PTY,link=port,rawer,wait-slave 'EXEC:"
            + Tools.simh("pdp8")
            + " boot.ini,pty,rawer,setsid,ctty'");
    Eventually.holds(() -> assertThat(folder.resolve("port")).exists());
    expectGreeting(
        start("connect port --headless --speed 200 --binary --reader program.rim --paper p.txt "));
  }

  /** SIMH's "run" discards what came before it, so the tape starts with seconds of leader. */
  private void lengthenLeader() throws IOException {
    byte[] program = bytes("program.rim");
    byte[] tape = new byte[600 + program.length];
    Arrays.fill(tape, (byte) 0x80);
    System.arraycopy(program, 0, tape, 600, program.length);
    write("program.rim", tape);
  }

  @Test
  void andOverTelnet() throws IOException {
    Pdp8.assemble(folder, "rim");
    lengthenLeader();
    Pdp8.writeBootScript(folder, "set console telnet=2323\n");
    // SIMH listens on every address, so both run in a network of their own.
    write(
        "run.sh",
        Tools.path("ip")
            + " link set lo up\n"
            + Tools.simh("pdp8")
            + " boot.ini >simh.log </dev/null &\n"
            + "until ss -ltn | grep -q :2323; do sleep 0.1; done\n"
            + "exec $T connect telnet://127.0.0.1:2323 --headless --speed 200 --binary --reader"
            + " program.rim --paper p.txt\n");
    expectGreeting(shell("exec unshare -rn sh run.sh"));
  }

  private void expectGreeting(Child product) {
    product.awaitOut(Pdp8.GREETING);
    Eventually.holds(() -> assertThat(text("p.txt")).contains(Pdp8.GREETING));
  }
}
