package teleprinter.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.api.parallel.ResourceLock;
import teleprinter.frame.Parity;
import teleprinter.testing.Child;
import teleprinter.testing.Eventually;
import teleprinter.testing.Locks;
import teleprinter.testing.ProductTest;
import teleprinter.testing.Pty;
import teleprinter.testing.Samples;

/** The built product, headless, on real pseudo-terminals. */
@Execution(ExecutionMode.CONCURRENT)
@ResourceLock(Locks.GUEST_OR_WAITING)
class ConnectIT extends ProductTest {
  private static final String CONNECT = "connect port --headless --speed max ";

  @Test
  void keysReachTheWireAndBytesThePaper() throws IOException {
    Pty far = port();
    Child product = start(CONNECT + "--paper paper.txt").connected().type("ac\n").endInput();
    assertThat(far.heard().await(3)).isEqualTo(Samples.hex("41 C3 8D"));
    far.write("H\u00C9\r\nTHERE");
    product.awaitOut("HI\nTHERE").signal("TERM").exits(0);
    assertThat(text("paper.txt")).isEqualTo("HI\nTHERE\n");
  }

  @Test
  void controlBracketQuitsAfterWhatWasTyped() throws IOException {
    Pty far = port();
    start("connect port --headless --frame 7m2").type("ac\r\n\035ignored").exits(0);
    assertThat(far.heard().await(3)).isEqualTo(Samples.hex("C1 C3 8D"));
  }

  @Test
  void aLongPipeArrivesWholeAndInOrder() throws IOException {
    Pty far = port();
    String text = IntStream.range(0, 30_000).mapToObj(n -> n + "\n").collect(Collectors.joining());
    write("in.txt", text);
    shell("cat in.txt | $T " + CONNECT + "--exit-idle 0").exits(0);
    assertThat(Samples.codes(far.heard().await(text.length()))).isEqualTo(text.replace('\n', '\r'));
  }

  @Test
  void escapeSequencesNeverReachOurTerminal() throws IOException {
    Pty far = port();
    Child product = start(CONNECT + "--device ascii-1986").connected();
    far.write("\033]0;x\007\u009B2J\016" + new String(Samples.allValues(), ISO_8859_1) + "end");
    assertThat(product.awaitOut("end").out()).matches("[ -~\r\n\b]*");
  }

  @Test
  void dc3HoldsTextButNotKeys() throws IOException {
    Pty far = port();
    Child product = start("connect port --headless").connected().type("A".repeat(70));
    far.heard().await(1);
    far.write("\u0093.");
    product.awaitOut(".").type("1");
    Eventually.holds(() -> assertThat(Samples.codes(far.heard().bytes())).contains("1"));
    // While these print, the text would have time to go on.
    far.write("WAITING");
    product.awaitOut("WAITING");
    assertThat(Samples.codes(far.heard().bytes())).matches("A{1,69}1");
    far.write("\021");
    assertThat(Samples.codes(far.heard().await(71))).matches("A+1A+").hasSize(71);
  }

  @Test
  void aFarEndThatIgnoresDc3LosesNothing() throws IOException {
    Pty far = port();
    String lines =
        IntStream.range(0, 20_000).mapToObj(n -> n + "\r\n").collect(Collectors.joining());
    Child product =
        start("connect port --headless --speed 100000 --set buffer=2048 --paper paper.txt")
            .connected();
    far.write(lines);
    product.awaitOut("19999\n").type("\035").exits(0);
    assertThat(text("paper.txt")).isEqualTo(lines.replace("\r", ""));
    assertThat(far.heard().await(2)).startsWith(Samples.hex("93 11"));
  }

  @Test
  void everyValueGoesOutAndIsPunched() throws IOException {
    write("all.ptp", Samples.allValues());
    owned(Child.tool("socat", "PTY,rawer,link=" + folder.resolve("port"), "PIPE"));
    Eventually.holds(() -> assertThat(folder.resolve("port")).exists());
    Child product = start(CONNECT + "--binary --no-print --reader all.ptp --punch copy.ptp");
    Eventually.holds(() -> assertThat(bytes("copy.ptp")).isEqualTo(Samples.allValues()));
    assertThat(product.type("\035").exits(0).out()).isEmpty();
    start("connect port --headless --speed 100 --reader all.ptp --exit-idle 2")
        .awaitErr("--binary");
  }

  @Test
  void theReaderAndPunchCanWaitForTheHost() throws IOException {
    Pty far = port();
    write("t.ptp", "\0\0TAPE");
    Child product =
        start(CONNECT + "--reader t.ptp --reader-wait --skip-leader --punch p.ptp --punch-wait")
            .connected();
    far.write("NO\022YES\024.");
    product.awaitOut(".");
    assertThat(far.heard().bytes()).isEmpty();
    far.write("\021");
    assertThat(far.heard().await(4)).asString().isEqualTo("TAPE");
    product.signal("TERM").exits(0);
    assertThat(text("p.ptp")).isEqualTo("YES\024");
  }

  @Test
  void aLongTransferShowsProgressAndIsCancelled() throws IOException {
    port();
    write("long.txt", "A".repeat(10_000));
    start("connect port --headless --send long.txt --exit-idle 0")
        .awaitErr(" left")
        .type("\034")
        .exits(0)
        .awaitErr("Cancelled long.txt");
  }

  @Test
  void aRecordingReplaysToTheSamePaperAtAnySpeed() throws IOException {
    write("t.txt", "X".repeat(70) + "\nLATE\n");
    String live = " loop:// --headless --speed 2000 --exit-idle 1 --overstrike --send t.txt";
    for (String role :
        List.of(
            "connect" + live + " --device model33-stock --set return-key=crlf", "drive" + live)) {
      start(role + " --force --paper live.txt --record r.rec").exits(0);
      for (String speed : List.of("max", "real", "500")) {
        start("replay r.rec --headless --overstrike --force --paper again.txt --speed " + speed)
            .exits(0);
        assertThat(text("again.txt")).contains("ATE").isEqualTo(text("live.txt"));
      }
    }
    start("replay r.rec -o r.vcd").exits(0);
    assertThat(text("r.vcd")).contains(" rx ", " tx ", "0t");
  }

  @Test
  void headlessNeverLoadsJavaFx() {
    assertThat(
            shell(
                    "TELEPRINTER_JAVA_OPTIONS=-verbose:class $T connect loop:// --headless"
                        + " --exit-idle 0")
                .exits(0)
                .out())
        .contains("teleprinter.machine.Machine")
        .doesNotContain("javafx");
  }

  @Test
  void driveLaysOutTextAndBridgesAHost() throws IOException {
    Pty terminal = port();
    Pty host = owned(new Pty(folder.resolve("host")));
    write("t.txt", "a\tb\n");
    start("drive port --headless --speed max --send t.txt --bridge host --bridge-frame 8N1")
        .awaitLines("connected", 2);
    assertThat(Samples.codes(terminal.heard().await(11))).isEqualTo("A       B\r\n");
    host.write("x".repeat(72) + "\r\ny");
    assertThat(Samples.codes(terminal.heard().await(88))).endsWith("XX\r\n\0\0Y");
    terminal.write("\u00C3");
    assertThat(host.heard().await(1)).containsExactly('C');
  }

  @Test
  void driveReadsTheTapeOfAnotherCopyThatIsTheTerminal() throws IOException {
    owned(
        Child.tool(
            "socat",
            "PTY,rawer,link=" + folder.resolve("a"),
            "PTY,rawer,link=" + folder.resolve("b")));
    Eventually.holds(() -> assertThat(folder.resolve("b")).exists());
    write("all.ptp", Samples.allValues());
    start("connect a --headless --speed max --set answerback=ASR33 --reader all.ptp --reader-wait")
        .connected();
    assertThat(
            start(
                    "drive b --headless --ask-answerback --read-tape copy.ptp --read-wait 0"
                        + " --exit-idle 0")
                .exits(0)
                .out())
        .contains("answerback: ASR33", "read 256 rows");
    assertThat(bytes("copy.ptp")).isEqualTo(Samples.allValues());
  }

  @Test
  void loopbackAndProbeWorkOnPseudoTerminals() throws IOException {
    owned(Child.tool("socat", "PTY,rawer,link=" + folder.resolve("plug"), "PIPE"));
    Pty far = port();
    Eventually.holds(() -> assertThat(folder.resolve("plug")).exists());
    assertThat(json("loopback plug --full", 0).toString())
        .contains(
            "\"verdict\":\"pass\",\"cause\":null,\"sent\":336,\"received\":336,\"errors\":0",
            "\"rate_judged\":false");
    assertThat(json("loopback port", 1).get("cause").getAsString()).isEqualTo("no-echo");
    assertThat(json("probe port --listen 0.3", 1).get("parity").isJsonNull()).isTrue();
    Child probe = start("probe port --baud 110").connected();
    far.write(
        "THE QUICK BROWN FOX JUMPS"
            .chars()
            .map(Parity.ODD::apply)
            .mapToObj(Character::toString)
            .collect(Collectors.joining()));
    assertThat(probe.exits(0).out()).contains("teleprinter drive port --baud 110 --frame 7O2");
  }
}
