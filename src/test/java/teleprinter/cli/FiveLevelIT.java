package teleprinter.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import teleprinter.code.Code;
import teleprinter.code.Encoder;
import teleprinter.device.Profiles;
import teleprinter.testing.Child;
import teleprinter.testing.Eventually;
import teleprinter.testing.FarEnd;
import teleprinter.testing.ProductTest;
import teleprinter.testing.Pty;
import teleprinter.testing.Samples;
import teleprinter.testing.Tools;

/** Five-level codes against outside programs, and through the commands. */
class FiveLevelIT extends ProductTest {
  private static final String TEXT =
      "THE QUICK BROWN FOX JUMPS OVER A LAZY DOG 0123456789 -?:$!&#'().,;/\" END";

  /**
   * minimodem's tones carry the rows, which it reads and writes as bits when it is not decoding.
   */
  @Test
  void ourCodeAgreesWithMinimodemBothWays() throws IOException {
    String modem = Tools.path("minimodem") + " -q -f a.wav -M 1585 -S 1415 --stopbits 1.5 ";
    write("a.txt", TEXT);
    start("tape make a.txt --device model15 -o ours.ptp").exits(0);
    ByteArrayOutputStream padded = new ByteArrayOutputStream();
    for (byte row : bytes("ours.ptp")) {
      padded.write(row | 0xE0);
    }
    write("padded", padded.toByteArray());
    assertThat(shell(modem + "--tx -8 45.45 <padded && " + modem + "--rx -5 45.45").exits(0).out())
        .startsWith(TEXT);
    String bits =
        shell(modem + "--tx -5 45.45 <a.txt && " + modem + "--rx -5 --binary-output 45.45")
            .exits(0)
            .out();
    ByteArrayOutputStream theirs = new ByteArrayOutputStream();
    bits.lines()
        .forEach(
            row -> theirs.write(Integer.parseInt(new StringBuilder(row).reverse().toString(), 2)));
    write("theirs.ptp", theirs.toByteArray());
    assertThat(start("tape text theirs.ptp --device model15").exits(0).out()).isEqualTo(TEXT);
  }

  @Test
  void aRecordingReplaysAndSigrokDecodesItsWaveform() throws IOException {
    write("a.txt", "R1\n");
    assertThat(
            start(
                    "connect loop:// --device model15 --set echo=loop --headless --send a.txt"
                        + " --exit-idle 0.3 --record a.rec")
                .exits(0)
                .out())
        .isEqualTo("R1\n");
    assertThat(text("a.rec")).startsWith("teleprinter-recording 2\n").contains("baud=45.45");
    assertThat(start("replay a.rec --headless --speed max").exits(0).out()).isEqualTo("R1\n");
    start("replay a.rec -o a.vcd").exits(0);
    String decoded =
        shell(
                Tools.path("sigrok-cli")
                    + " -I vcd -i a.vcd -P uart:rx=tx:baudrate=45:data_bits=5 -A"
                    + " uart=rx-data:rx-warnings")
            .exits(0)
            .out();
    assertThat(decoded.replace("uart-1: ", "").lines())
        .containsExactly("1F", "0A", "1B", "17", "08", "08", "02", "1F");
  }

  @Test
  void aShellIsWorkedByEscapes() throws IOException {
    Pty terminal = port();
    Child drive =
        shell(
                "SHELL=/bin/sh HOME=$PWD exec $T drive port --device t100 --set duplex=full --speed"
                    + " max --headless --bridge shell:")
            .awaitLines("connected", 2);
    Encoder keys = Code.of(Profiles.load("t100")).encoder();
    ByteArrayOutputStream rows = new ByteArrayOutputStream();
    "ECHO ?V((6?S7))?.X ?P TEE ?.OUT\r\n".chars().forEach(key -> keys.write(key, rows::write));
    terminal.write(rows.toByteArray());
    drive.awaitOut("42X");
    Eventually.holds(() -> assertThat(text("Out")).isEqualTo("42X\n"));
    assertThat(Samples.codes(terminal.heard().bytes()).chars()).allMatch(row -> row < 32);
  }

  @Test
  void tapesFollowTheDevice() throws IOException {
    write("a.txt", "SEND 25\n");
    start("tape make a.txt --device t100 -o a.ptp").exits(0);
    assertThat(start("tape info a.ptp").exits(0).out()).contains("--device model15");
    assertThat(start("tape show a.ptp --device t100").exits(0).out())
        .contains("|oo .oo|  033  1B  FIGS   7", "|o  .oo|  023  13  2 ");
    start("tape show a.ptp --device t100 -o a.svg").exits(0);
    assertThat(text("a.svg")).contains("height=\"17.46mm\"", "cy=\"7.5\" r=\"0.585\"");
    for (String command :
        List.of("tape text", "tape info", "connect loop:// --headless --reader")) {
      assertThat(start(command + " a.txt --device t100").exits(2).err())
          .contains("not a five-level tape");
    }
  }

  @Test
  void germanIsSpelledOutOnEveryWayToThePaperAndStandInsAreNamed() throws IOException {
    write("a.txt", "Ärger über Öl, süß\n");
    write("s.txt", "type \"Ärger über Öl, süß\\r\\n\"\n");
    String german = " --device t100 --set national=de";
    String fast = german + " --headless --speed max --exit-idle 0.2";
    for (String command :
        List.of(
            "print a.txt" + german,
            "drive loop:// --send a.txt" + fast,
            "connect loop:// --script s.txt" + fast,
            "connect loop://" + fast + " <a.txt",
            "drive loop:// --host unix --bridge 'exec:cat a.txt'" + fast,
            "tape make a.txt" + german + " -o a.ptp; $T tape text a.ptp" + german)) {
      assertThat(shell("$T " + command).exits(0).out())
          .as(command)
          .containsPattern("^AERGER UEBER OEL, SUESS\r?\n");
    }
    shell("echo '$5, 10%' | $T print - --device t100").exits(0).awaitErr("has no $");
  }

  /** The manual's recipes for sound as a line. */
  @Test
  void minimodemIsALineInEachDirection() throws IOException {
    Tools.path("minimodem");
    write("letter.txt", "CQ DE TEST 73\n");
    String fast = " --headless --speed max";
    shell("minimodem --tx rtty -f news.wav <letter.txt").exits(0);
    assertThat(
            shell("$T connect 'exec:minimodem --rx rtty -q -f news.wav' --host unix" + fast)
                .exits(0)
                .out())
        .contains("CQ DE TEST 73");
    FarEnd far = onPort(FarEnd.usFiveLevel().onOneLoop());
    shell(
            "$T drive port --device model15 --host unix --bridge 'exec:minimodem --rx rtty -q -f"
                + " news.wav' </dev/null"
                + fast)
        .exits(0);
    far.awaitPrinted("CQ DE TEST 73\r\n");
    String bell = " 110 -M 1270 -S 1070 --stopbits 2 -f letter.wav";
    shell(
            "$T drive 'exec:minimodem --tx"
                + bell
                + "' --frame 7E2 --send letter.txt --exit-idle 2"
                + fast)
        .exits(0);
    assertThat(shell("$T connect 'exec:minimodem --rx -q" + bell + "'" + fast).exits(0).out())
        .isEqualTo("CQ DE TEST 73\n");
  }
}
