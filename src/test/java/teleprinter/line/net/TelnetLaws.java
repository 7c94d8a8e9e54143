package teleprinter.line.net;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import teleprinter.frame.Symbol;

/** What must hold of Telnet for any bytes. The fuzzer calls this. */
public final class TelnetLaws {
  private TelnetLaws() {}

  public static void check(byte[] input) {
    TelnetProtocol telnet = new TelnetProtocol(true);
    telnet.takeReplies();
    for (byte bits : input) {
      telnet.receive(
          bits & 0xFF, symbol -> assertThat(symbol <= 0xFF || symbol == Symbol.BREAK).isTrue());
    }
    assertThat(telnet.takeReplies().length)
        .as("it says no more than it hears")
        .isLessThanOrEqualTo(input.length);

    ByteArrayOutputStream echoed = new ByteArrayOutputStream();
    TelnetProtocol peer = new TelnetProtocol(false);
    for (byte bits : encoded(new TelnetProtocol(false), input)) {
      peer.receive(bits & 0xFF, echoed::write);
    }
    assertThat(echoed.toByteArray()).isEqualTo(input);
  }

  static byte[] encoded(TelnetProtocol telnet, byte[] data) {
    ByteArrayOutputStream wire = new ByteArrayOutputStream();
    for (byte bits : data) {
      wire.writeBytes(telnet.encode(bits & 0xFF));
    }
    return wire.toByteArray();
  }
}
