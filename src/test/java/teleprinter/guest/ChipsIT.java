package teleprinter.guest;

import static org.assertj.core.api.Assertions.assertThat;
import static teleprinter.frame.Nanos.SECOND;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.api.parallel.ResourceLock;
import teleprinter.testing.Eventually;
import teleprinter.testing.FarEnd;
import teleprinter.testing.Locks;

/**
 * The built product on Linux's real ch341, pl2303 and cdc_acm drivers. The chips are models. Java
 * starts slowly in the guest, so each test takes one chip, unless -Dchips=all asks for every one.
 */
@Execution(ExecutionMode.CONCURRENT)
@ResourceLock(Locks.GUEST_OR_WAITING)
@ExtendWith(BootedOnce.class)
class ChipsIT {
  private static final String TAPE = "0123456789 ABCDEFGHIJKLMNOPQRSTUVWXYZ";

  private static Guest guest;

  @BeforeAll
  static void boot(Guest booted) {
    guest = booted;
  }

  @AfterEach
  void unplug() throws IOException {
    guest.run("kill -9 $pid; wait $pid");
    guest.unplugAll();
  }

  private interface Trial {
    void on(UsbChip chip, String port) throws IOException;
  }

  /** The first of these chips, or each of them in turn. */
  private void with(Trial trial, UsbChip... chips) throws IOException {
    for (UsbChip chip :
        List.of(chips).subList(0, "all".equals(System.getProperty("chips")) ? chips.length : 1)) {
      trial.on(chip, guest.plug(0, chip));
      unplug();
    }
  }

  private static void write(String name, String text) throws IOException {
    guest.run("printf '" + text.replace("\n", "\\n") + "' >" + name);
  }

  @Test
  void portsKnowsEachByItsDriver() throws IOException {
    String first = guest.plug(0, new Ch340());
    String second = guest.plug(1, new Pl2303());
    assertThat(guest.run("$T ports --device model15"))
        .containsPattern(first + " +CH340")
        .containsPattern(second + " +PL2303")
        .contains("whether the chip follows");
    guest.unplugAll();
    String third = guest.plug(0, new CdcBoard());
    assertThat(guest.run("$T ports")).containsPattern(third + " +CDC-ACM");
  }

  @Test
  void loopbackMeasuresTheRateThatTheDriverProgrammed() throws IOException {
    with(
        (chip, port) -> {
          chip.looped();
          JsonObject report =
              JsonParser.parseString(guest.run("$T loopback " + port + " --json 2>/dev/null"))
                  .getAsJsonObject();
          assertThat(chip.log).contains("110 8N2");
          assertThat(report.get("verdict").getAsString()).as(report::toString).isEqualTo("pass");
          assertThat(report.get("rate_judged").getAsBoolean()).isTrue();
        },
        new Pl2303(),
        new Ch340(),
        new CdcBoard());
  }

  @Test
  void probeFindsTheTerminalsParity() throws IOException {
    with(
        (chip, port) -> {
          FarEnd terminal = FarEnd.ascii();
          chip.wiredTo(terminal);
          guest.run("$T probe " + port + " --baud 300 >out 2>err & pid=$!");
          guest.awaitOutput("cat err", "type");
          terminal.type("THE QUICK BROWN FOX JUMPS ".repeat(20));
          guest.awaitExit(0);
          assertThat(guest.run("cat out")).contains("--baud 300 --frame 7E1");
        },
        new CdcBoard(),
        new Ch340(),
        new Pl2303());
  }

  @Test
  void aTapeGoesEachWayAndDc3StopsTheSendingAtOnce() throws IOException {
    with(
        (chip, port) -> {
          FarEnd terminal = FarEnd.ascii();
          chip.wiredTo(terminal);
          write("tape", TAPE);
          write("steps", "reader \"tape\"\npunch \"read\"\nquit\n");
          guest.start("drive " + port + " --script steps --read-wait 0");
          terminal.awaitPrinted("01234");
          terminal.type("\023");
          guest.awaitOutput("cat err", "held by the far end");
          // Its FIFO could hold the whole tape.
          assertThat(terminal.printed().length()).isLessThan(12);
          terminal.type("\021");
          terminal.awaitPrinted(TAPE + "\021");
          terminal.type(TAPE);
          guest.awaitExit(0);
          assertThat(guest.run("od -An -v -tx1 read").replaceAll("\\s", ""))
              .isEqualTo(HexFormat.of().formatHex(terminal.rowsOf(TAPE)));
          assertThat(guest.run("cat out").contains("reports no parity or framing errors"))
              .isEqualTo(!(chip instanceof Pl2303));
        },
        new Ch340(),
        new Pl2303(),
        new CdcBoard());
  }

  @Test
  void aFiveLevelMachineHasItsMotorStartedAndStopped() throws IOException {
    with(
        (chip, port) -> {
          FarEnd terminal = FarEnd.usFiveLevel().onOneLoop();
          chip.wiredTo(terminal);
          guest.start(
              "drive "
                  + port
                  + " --device model28 --set echo=loop --baud "
                  + (chip instanceof Pl2303 ? "75" : "45.45")
                  + " --set motor=rts --set motor-start-ms=1000 --set motor-idle-s=3 --set"
                  + " dtr=off");
          assertThat(chip.log)
              .contains(
                  chip instanceof Pl2303 ? "75 5N2" : chip instanceof Ch340 ? "46 5N2" : "45 5N2");
          assertThat(chip.rts || chip.dtr).isFalse();
          guest.run("printf 'ry 73' >keys");
          terminal.awaitPrinted("R");
          assertThat(chip.rts).isTrue();
          assertThat(chip.sent.get(0).time() - chip.rtsChanged).isGreaterThan(SECOND);
          Eventually.holds(() -> assertThat(chip.rts).isFalse());
          assertThat(terminal.printed()).isEqualTo("RY 73");
          // What a loop sends while the motor runs down is not a key.
          guest.run("sleep 2");
          terminal.type("K");
          Eventually.holds(() -> assertThat(chip.rts).isTrue());
          guest.quit(0);
          assertThat(chip.rts).isFalse();
        },
        new Ch340(),
        new Pl2303(),
        new CdcBoard());
  }

  @Test
  void anInvertedMotorStaysOffAfterWeExit() throws IOException {
    with(
        (chip, port) -> {
          write("steps", "type \"A\"\nset rts=off\nquit\n");
          guest.start(
              "drive "
                  + port
                  + " --set motor=dtr --set motor-invert=true --set motor-start-ms=200 --script"
                  + " steps");
          guest.awaitExit(0);
          assertThat(chip.log).containsSubsequence("dtr on", "dtr off", "rts off", "dtr on");
          assertThat(chip.dtr).as(chip.log::toString).isTrue();

          // The next run must drop its signals even if it is killed, or an ordinary relay stays on.
          guest.start("drive " + port);
          guest.run("kill -9 $pid; wait $pid");
          Eventually.holds(() -> assertThat(chip.dtr || chip.rts).isFalse());
        },
        new Ch340(),
        new Pl2303(),
        new CdcBoard());
  }

  @Test
  void ctsIsNamedWhenItIsNotWiredAndObeyedWhenItIs() throws IOException {
    with(
        (chip, port) -> {
          FarEnd terminal = FarEnd.ascii();
          chip.wiredTo(terminal);
          write("text", TAPE + TAPE);
          guest.start("drive " + port + " --set flow=rts-cts --set parity-by=uart --send text");
          guest.awaitOutput("cat err", "CTS is off");
          assertThat(guest.run("cat out") + terminal.printed()).isEmpty();
          assertThat(chip.log).contains("110 7E2");
          assertThat(guest.run("cat err").contains("every character looks right"))
              .isEqualTo(chip instanceof Ch340);
          chip.setInputs(true, false);
          terminal.awaitPrinted("01234");
          chip.setInputs(false, false);
          guest.run("sleep 1");
          guest.quit(1);
          assertThat(guest.run("cat err")).contains("CTS was off");
          assertThat(terminal.printed().length()).isLessThan(TAPE.length());
        },
        new Ch340(),
        new Pl2303());
  }

  @Test
  void dsrHoldsOurSendingAndDtrHoldsTheFarEnd() throws IOException {
    with(
        (chip, port) -> {
          FarEnd host = FarEnd.ascii();
          chip.wiredTo(host);
          write("text", TAPE + TAPE);
          guest.start(
              "connect " + port + " --set flow=dtr-dsr --set high-water=4 --speed 5 --send text");
          guest.awaitOutput("cat err", "DSR is off");
          assertThat(host.wire()).isEmpty();
          chip.setInputs(false, true);
          host.awaitPrinted("01234");
          chip.setInputs(false, false);
          host.type("ABCDEFGHIJKLMNOPQRST");
          Eventually.holds(
              () -> assertThat(chip.log).containsSubsequence("dtr on", "dtr off", "dtr on"));
          assertThat(chip.log).doesNotContain("rts off");
          guest.quit(1);
          assertThat(guest.run("cat err")).contains("DSR was off");
          assertThat(host.printed().length()).isLessThan(12);
        },
        new Ch340(),
        new Pl2303());
  }

  @Test
  void aSignalStepsTheReaderAndBreakAndErrorsComeInTheirPlaces() throws IOException {
    with(
        (chip, port) -> {
          FarEnd host = FarEnd.ascii();
          chip.wiredTo(host);
          write("tape", "ABC");
          guest.start(
              "connect "
                  + port
                  + " --reader tape --set reader-run=dsr --set dtr=off --record recording");
          host.type("X");
          host.sendBreak();
          chip.receiveDamaged('Y');
          host.type("Z");
          guest.awaitOutput("cat paper", "Z");
          assertThat(host.wire()).isEmpty();
          chip.setInputs(false, true);
          host.awaitPrinted("ABC");
          guest.quit(0);
          assertThat(guest.run("grep ' rx ' recording | cut -d ' ' -f 3- | xargs").strip())
              .isEqualTo(
                  chip instanceof Pl2303
                      ? "D8 break !59 5A"
                      : chip instanceof Ch340 ? "D8 00 59 5A" : "D8 break 59 5A");
        },
        new Pl2303(),
        new Ch340(),
        new CdcBoard());
  }

  @Test
  void aStrangerThatTakesItsNameGetsNothingUntilTheUserSaysSo() throws IOException {
    FarEnd ours = FarEnd.ascii();
    FarEnd other = FarEnd.ascii();
    String port = guest.plug(0, new Ch340().wiredTo(ours));
    write("text", TAPE.repeat(9));
    guest.start("drive " + port + " --send text");
    ours.awaitPrinted("012");
    guest.unplugAll();
    guest.awaitOutput("cat err", "disconnected");
    assertThat(guest.plug(1, new Ch340().wiredTo(other))).isEqualTo(port);
    guest.awaitOutput("cat err", "is a CH340 1a86:7523 in USB socket");
    String moved = guest.plug(0, new Ch340().wiredTo(ours));
    guest.awaitOutput("cat err", "connected to " + moved);
    ours.awaitPrinted("XYZ");
    guest.unplugAll();
    guest.awaitOutput("grep -c disconnected err", "2");
    assertThat(guest.plug(0, new Pl2303().wiredTo(other))).isEqualTo(port);
    guest.awaitOutput("cat err", "is a PL2303 067b:2303");
    assertThat(other.wire()).isEmpty();
    guest.run("printf '\\034' >keys");
    other.awaitPrinted("XYZ");
  }
}
