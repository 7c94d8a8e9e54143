package teleprinter.line.net;

import static org.assertj.core.api.Assertions.assertThat;
import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.LF;
import static teleprinter.ascii.Ascii.NUL;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import teleprinter.frame.Symbol;
import teleprinter.line.TerminalKind;
import teleprinter.testing.Samples;

class TelnetProtocolTest {
  private final TelnetProtocol telnet = new TelnetProtocol(false);
  private final List<Integer> heard = new ArrayList<>();

  private byte[] receive(String hex) {
    for (byte bits : Samples.hex(hex)) {
      telnet.receive(bits & 0xFF, heard::add);
    }
    return telnet.takeReplies();
  }

  private byte[] encode(String hex) {
    return TelnetLaws.encoded(telnet, Samples.hex(hex));
  }

  @Test
  void simhsOpeningIsAnsweredWithoutRefusingBinary() {
    assertThat(receive("FF FB 22 FF FB 03 FF FB 01 FF FB 00 FF FD 00"))
        .isEqualTo(Samples.hex("FF FB 00 FF FD 00 FF FE 22 FF FD 03 FF FD 01"));
    assertThat(receive("FF FB 03 FF FD 00 FF FC 22")).as("no loop").isEmpty();
  }

  @Test
  void dataIsCleanBothWays() {
    receive("0D 00 FF FF FF F1 FF FA 18 FF FF 01 FF F0 FF F3 0A");
    assertThat(heard).containsExactly(CR, NUL, 0xFF, Symbol.BREAK, LF);
    assertThat(encode("0D 41 FF 0D 00")).isEqualTo(Samples.hex("0D 41 FF FF 0D 00"));
  }

  @Test
  void aHostThatRefusesBinaryGetsAndGivesCrNul() {
    receive("FF FC 00 FF FE 00 0D 00 41");
    assertThat(heard).containsExactly(CR, 0x41);
    assertThat(encode("0D 0A 0D 41")).isEqualTo(Samples.hex("0D 0A 0D 00 41"));
  }

  @Test
  void aHostThatAsksIsToldTheTerminalsTypeAndSize() {
    telnet.setTerminal(
        new TerminalKind("vt52", 255, 24, true, false, false, false, 9600, false, false));
    telnet.takeReplies();
    assertThat(receive("FF FD 18 FF FD 1F FF FA 18 01 FF F0"))
        .isEqualTo(
            Samples.hex(
                "FF FB 18 FF FB 1F FF FA 1F 00 FF FF 00 18 FF F0 FF FA 18 00 76 74 35 32 FF F0"));
  }

  @Test
  void onlyAHostThatRefusesToEchoLeavesKeysUnprinted() {
    receive("FF FB 01");
    assertThat(telnet.lacksEcho()).isFalse();
    receive("FF FC 01");
    assertThat(telnet.lacksEcho()).isTrue();
  }
}
