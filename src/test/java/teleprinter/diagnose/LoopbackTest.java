package teleprinter.diagnose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static teleprinter.frame.Nanos.SECOND;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import teleprinter.frame.Frame;
import teleprinter.frame.LineSettings;
import teleprinter.frame.Parity;
import teleprinter.frame.Signal;
import teleprinter.line.Abilities;
import teleprinter.line.simulated.Wire;

class LoopbackTest {
  private final Bench bench = new Bench();

  private LoopbackReport run(int baud, boolean full) {
    return new Loopback(bench, bench, (step, fraction) -> {})
        .run(new LineSettings(baud, new Frame(7, Parity.EVEN, 2)), full);
  }

  private void every(int period, Wire.Fault fault) {
    AtomicInteger count = new AtomicInteger();
    bench.fault =
        levels -> {
          if (count.incrementAndGet() % period == 0) {
            fault.disturb(levels);
          }
        };
  }

  @ParameterizedTest
  @ValueSource(ints = {50, 110, 300, 1200, 9600, 115_200})
  void aGoodAdapterPassesInTimeWithItsRateMeasured(int baud) {
    Trial trial = run(baud, false).decisive();
    assertThat(trial.cause()).isNull();
    assertThat(trial.measuredBaud()).isCloseTo(baud, within(baud * 0.005));
    assertThat(bench.now()).isLessThan(15 * SECOND);
  }

  @ParameterizedTest
  @CsvSource({"110,275", "110,300", "110,9600", "110,116", "9600,4800", "115200,125000"})
  void aSubstitutedRateEchoesPerfectlyAndFails(int asked, int real) {
    bench.realRate = rate -> real;
    Trial trial = run(asked, false).decisive();
    assertThat(trial.edits().errors()).isZero();
    assertThat(trial.cause()).isEqualTo(Cause.WRONG_RATE);
    assertThat(trial.measuredBaud()).isCloseTo(real, within(real * 0.08));
  }

  @Test
  void aPseudoTerminalsRateIsNotJudged() {
    bench.abilities = Abilities.pseudoTerminal(Abilities.End.OUTAGE);
    bench.realRate = rate -> 9600;
    assertThat(run(110, false).passed()).isTrue();
  }

  @Test
  void noEchoIsFoundQuickly() {
    bench.looped = false;
    assertThat(run(110, true).decisive())
        .extracting(Trial::cause, Trial::measuredBaud)
        .containsExactly(Cause.NO_ECHO, null);
    assertThat(bench.now()).isLessThan(3 * SECOND);
  }

  @ParameterizedTest
  @CsvSource({"1,true", "4,false", "8,false", "8,true"})
  void aStuckBitIsNamed(int bit, boolean level) {
    bench.fault = levels -> levels[bit] = level;
    Trial trial = run(110, false).decisive();
    assertThat(trial.cause()).isEqualTo(Cause.STUCK_BIT);
    assertThat(trial.explanation()).contains("bit " + bit + " is always " + (level ? 1 : 0));
  }

  @ParameterizedTest
  @CsvSource({"110,50", "110,7", "9600,3"})
  void eachDropIsOneError(int baud, int period) {
    every(period, levels -> Arrays.fill(levels, true));
    Trial trial = run(baud, false).decisive();
    assertThat(trial.cause()).isEqualTo(Cause.LOST_CHARACTERS);
    assertThat(trial.edits()).isEqualTo(new Alignment(trial.sent() / period, 0, 0));
  }

  @Test
  void flippedBitsAreNoise() {
    Random random = new Random(1);
    every(9, levels -> levels[1 + random.nextInt(8)] ^= true);
    assertThat(run(110, false).decisive())
        .extracting(Trial::cause, Trial::edits)
        .containsExactly(Cause.NOISE, new Alignment(0, 0, 8));
  }

  @Test
  void anExtraByteIsOneError() {
    assertThat(Alignment.of(new int[] {1, 2, 3, 4}, new int[] {1, 9, 2, 3, 4}))
        .isEqualTo(new Alignment(0, 1, 0));
  }

  @Test
  void theFullTestCoversTheMatrixBreakHandshakesAndXoff() {
    bench.handshakesWired = true;
    bench.lowestRate = 184;
    LoopbackReport report = run(9600, true);
    assertThat(report.passed()).isTrue();
    assertThat(report.trials()).hasSize(16);
    assertThat(report.skipped()).hasSize(4).allMatch(settings -> settings.baud() == 110);
    assertThat(report.extras().breakReturns()).isTrue();
    assertThat(report.extras().wired())
        .isEqualTo(Map.of(Signal.CTS, true, Signal.DSR, false, Signal.DCD, false));
    assertThat(report.extras().xoffOverrun()).as("what leaves in up to 16 ms").isBetween(1, 16);
  }

  @Test
  void theFullTestFindsOneBadRate() {
    bench.realRate = rate -> rate == 110 ? 275 : rate;
    assertThat(run(9600, true).lines())
        .last()
        .asString()
        .startsWith("FAIL (wrong-rate at 110 baud, 7E2)");
  }
}
