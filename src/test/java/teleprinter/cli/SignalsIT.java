package teleprinter.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teleprinter.testing.Child;
import teleprinter.testing.Eventually;
import teleprinter.testing.ProductTest;
import teleprinter.testing.Samples;
import teleprinter.testing.Server;
import teleprinter.testing.Sink;
import teleprinter.testing.Tools;

/** The motor, RTS and DTR, where there is no guest. */
class SignalsIT extends ProductTest {
  private static final String FAST = " --headless --speed max";

  @ParameterizedTest
  @CsvSource({
    "drive loop:// --set motor=rts --set flow=rts-cts,would each control RTS",
    "drive loop:// --set motor=dtr --set dtr=off,would each control DTR",
    "drive loop:// --set motor=dtr --set dtr=on,DTR already has a use",
    "drive loop:// --set motor=rts --script s.txt,line 1: RTS already has a use",
    "drive port --set motor=rts,needs modem signals",
    "connect port --set dtr=off,needs modem signals",
    "connect loop:// --set motor=rts,--set motor=none"
  })
  void aSignalThatCouldNotActIsRefused(String command, String complaint) throws IOException {
    port();
    write("s.txt", "set rts=on\n");
    start(command + FAST).exits(2).awaitErr(complaint);
  }

  @Test
  void aBridgedHostNeedsNoSignalsOfItsOwn() {
    shell(
            "$T drive loop:// --device t100 --set motor=rts --set motor-start-ms=100 --bridge"
                + " 'exec:printf HELLO'"
                + FAST)
        .exits(0)
        .awaitOut("HELLO");
  }

  @Test
  void ctsThatIsOffIsNamedAndNothingIsShownAsSent() throws IOException {
    write("a.txt", "A\n");
    Server server = owned(new Server());
    Child product =
        start("drive " + server.url("rfc2217") + " --set flow=rts-cts --send a.txt" + FAST);
    Sink heard = answerAsAPort(server);
    assertThat(product.awaitErr("CTS is off").signal("TERM").exits(1).err())
        .contains("CTS was off");
    assertThat(product.out()).isEmpty();
    assertThat(heard.bytes()).doesNotContain('A');
  }

  @Test
  void theyWorkOverRfc2217() throws IOException {
    write("s.txt", "type \"A\"\nset dtr=off\nquit\n");
    Server server = owned(new Server());
    Child product =
        start(
            "drive "
                + server.url("rfc2217")
                + " --set motor=rts --set motor-start-ms=100 --script s.txt"
                + FAST);
    Sink heard = answerAsAPort(server);
    assertThat(product.exits(0).err()).contains("has not confirmed that it set DTR and RTS");
    String orders = ordersIn(heard);
    assertThat(orders)
        .doesNotContainPattern("^[^\\[]*\\[rts on]")
        .containsSubsequence("[rts off]", "[rts on]", "41")
        .contains("[dtr off]")
        .endsWith("[rts off]");
  }

  @Test
  void aRefusedRateLeavesTheMotorOff() throws IOException {
    Server server = owned(new Server());
    Child product =
        start(
            "drive " + server.url("rfc2217") + " --baud 300 --set motor=rts --set dtr=off" + FAST);
    Sink heard = answerAsAPort(server);
    product.exits(3).awaitErr("runs at 110");
    assertThat(ordersIn(heard)).contains("[dtr off][rts off]").doesNotContain(" on]");
  }

  private static String ordersIn(Sink heard) {
    heard.awaitEnd();
    return HexFormat.of()
        .formatHex(heard.bytes())
        .replace("fffa2c050bfff0", "[rts on]")
        .replace("fffa2c050cfff0", "[rts off]")
        .replace("fffa2c0508fff0", "<dtr on]")
        .replace("fffa2c0509fff0", "[dtr off]");
  }

  /** At 110 baud and 8N2, with every input off. */
  private static Sink answerAsAPort(Server server) throws IOException {
    Socket far = server.accept();
    far.getOutputStream()
        .write(
            Samples.hex(
                "FFFD2C"
                    + Stream.of("650000006E", "6608", "6701", "6802")
                        .map(answer -> "FFFA2C" + answer + "FFF0")
                        .collect(Collectors.joining())));
    return new Sink(far.getInputStream());
  }

  @Test
  void theUsersTerminalIsLeftExactlyAsItWas() throws IOException {
    write(
        "in.sh", "stty -a >before; $T connect loop:// --headless --exit-idle 0.2; stty -a >after");
    shell("sleep 99 | " + Tools.path("socat") + " - 'EXEC:sh in.sh,pty,setsid,ctty'");
    Eventually.holds(
        () -> assertThat(text("after")).contains("line = 0").isEqualTo(text("before")));
  }
}
