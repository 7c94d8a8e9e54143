package teleprinter.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.SECOND;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import teleprinter.frame.Symbol;
import teleprinter.testing.Samples;

class MotorTest {
  private static final String SWITCHED = " motor=rts motor-start-ms=2000 motor-idle-s=5";

  @Test
  void outputWaitsForTheMotorWhichStopsOnlyWhenIdle() {
    Rig<Driver> rig = Rig.driver("model33-stock" + SWITCHED).pass(SECOND);
    assertThat(rig.it.isMotorOn()).isFalse();
    rig.sendText("AB").pass(2050 * MILLISECOND).receive("\023").pass(60 * SECOND);
    assertThat(rig.it.isMotorOn()).as("a job that DC3 holds").isTrue();
    rig.receive("\021").settle();
    assertThat(rig.codes()).isEqualTo("AB");
    assertThat(rig.sentAt.get(0)).isEqualTo(3 * SECOND);
    assertThat(rig.motorChanges).containsExactly(SECOND, rig.sentAt.get(1) + 5200 * MILLISECOND);
  }

  @ParameterizedTest
  @ValueSource(ints = {'X', Symbol.BREAK})
  void aKeyStartsItAndWhatItsLoopSendsMeanwhileIsNoTyping(int first) {
    Rig<Driver> rig = Rig.driver("model33-stock" + SWITCHED);
    Rig<Machine> host = Rig.machine("model33");
    rig.it.bridgeTo(host, Samples.device("model33 frame=8N1"), Medium.STREAM);
    rig.it.receive(first, 0);
    rig.pass(SECOND).receive("@#").pass(2 * SECOND).receive("OK").pass(5500 * MILLISECOND);
    rig.receive("%").pass(SECOND).receive("%").pass(0);
    assertThat(host.codes() + host.breaks).isEqualTo("OK0");
    assertThat(rig.motorChanges).containsExactly(0L, 8200 * MILLISECOND);
    assertThat(rig.pass(2 * SECOND).receive("X").it.isMotorOn()).isTrue();
  }

  @Test
  void aFiveLevelMachineGetsItsShiftAfresh() {
    Rig<Driver> rig =
        Rig.driver("t100 duplex=full" + SWITCHED).sendText("1").settle().sendText("1").settle();
    assertThat(rig.bytes()).isEqualTo(Samples.hex("1B 17 1B 17"));
  }

  @Test
  void aPersonWhoKeepsPressingReturnStartsItAgain() {
    Rig<Driver> rig = Rig.driver("model33-stock" + SWITCHED).receive("\r").pass(7500 * MILLISECOND);
    for (int key = 0; key < 3; key++) {
      rig.receive("\r").pass(SECOND);
    }
    assertThat(rig.motorChanges).containsExactly(0L, 7200 * MILLISECOND, 9500 * MILLISECOND);
  }

  @Test
  void noiseAsItStartsIsNeitherAnAnswerbackNorATape() {
    Rig<Driver> asking = Rig.driver("model33-stock" + SWITCHED);
    asking.it.askAnswerback();
    assertThat(asking.pass(SECOND).receive("NOISE").settle().endOf("answerback"))
        .isEqualTo(JobResult.End.INCOMPLETE);
    Rig<Driver> reading = Rig.driver("model33-stock" + SWITCHED);
    reading.it.readTape();
    assertThat(reading.pass(SECOND).receive("TWELVE ROWS.").settle().endOf("tape"))
        .isEqualTo(JobResult.End.INCOMPLETE);
    assertThat(reading.it.punched().length()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"1000,COMPLETE", "1900,INCOMPLETE"})
  void aTapeThatWasRunningBeforeTheMotorWasUpToSpeedIsNotCalledWhole(
      long lastNoise, JobResult.End end) {
    Rig<Driver> rig = Rig.driver("t100" + SWITCHED);
    rig.it.readTape();
    rig.pass(lastNoise * MILLISECOND)
        .receive("\1\2")
        .pass((2050 - lastNoise) * MILLISECOND)
        .receive("\1\2\3\4\5\6\7\10\11")
        .settle();
    assertThat(rig.it.punched().length()).isEqualTo(9);
    assertThat(rig.endOf("tape")).isEqualTo(end);
  }

  @Test
  void afterAnOutageItIsWaitedForAgain() {
    Rig<Driver> rig =
        Rig.driver("model33-stock" + SWITCHED)
            .sendText("AB")
            .pass(2050 * MILLISECOND)
            .outage()
            .settle();
    assertThat(rig.sentAt).containsExactly(2 * SECOND, 4050 * MILLISECOND);
  }
}
