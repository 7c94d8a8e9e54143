package teleprinter.diagnose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.NEVER;
import static teleprinter.frame.Nanos.SECOND;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import teleprinter.device.Profiles;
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

  @ParameterizedTest
  @CsvSource({"45,", "46,", "50,WRONG_RATE"})
  void fiveBitsAreTestedAtTheirRate(int real, Cause cause) {
    bench.realRate = rate -> real;
    LoopbackReport report =
        new Loopback(bench, bench, (step, fraction) -> {})
            .run(Profiles.load("model15").line(), false);
    assertThat(report.decisive().cause()).isEqualTo(cause);
    assertThat(report.decisive().measuredBaud()).isCloseTo(real, within(0.4));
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
    assertThat(trial.edits()).isEqualTo(new EditCounts(trial.sent() / period, 0, 0));
  }

  @Test
  void flippedBitsAreNoise() {
    Random random = new Random(1);
    every(9, levels -> levels[1 + random.nextInt(8)] ^= true);
    assertThat(run(110, false).decisive())
        .extracting(Trial::cause, Trial::edits)
        .containsExactly(Cause.NOISE, new EditCounts(0, 0, 8));
  }

  @ParameterizedTest
  @ValueSource(ints = {110, 9600})
  void aBitThatSticksNowAndThenIsNamed(int baud) {
    Random random = new Random(2);
    bench.fault = levels -> levels[8] &= random.nextInt(10) >= 3;
    Diagnosis found = run(baud, false).decisive().diagnosis();
    assertThat(found)
        .extracting(Diagnosis::cause, Diagnosis::bit)
        .containsExactly(Cause.STUCK_BIT, 8);
    assertThat(found.bitShare()).isCloseTo(0.3, within(0.13));
  }

  static Stream<Arguments> translations() {
    return Stream.of(110, 9600)
        .flatMap(
            baud ->
                Stream.of(
                    arguments(baud, "\r", "\r\n", "CR becomes CR LF"),
                    arguments(baud, "\n", "\r\n", "LF becomes CR LF"),
                    arguments(baud, "\r", "\n", "CR becomes LF"),
                    arguments(baud, "\r", "?", "0D becomes 3F"),
                    arguments(baud, "[a-z]", "", "small letters become capitals")));
  }

  @ParameterizedTest
  @MethodSource("translations")
  void aTranslationIsNamed(int baud, String from, String to, String words) {
    bench.translation =
        text -> !text.matches(from) ? text : to.isEmpty() ? text.toUpperCase(Locale.ROOT) : to;
    Trial trial = run(baud, false).decisive();
    assertThat(trial.cause()).isEqualTo(Cause.TRANSLATED);
    assertThat(trial.explanation()).contains(": " + words).doesNotContain(";");
  }

  @ParameterizedTest
  @ValueSource(ints = {110, 1200, 9600, 115_200})
  void aLateEchoPassesWithItsDelay(int baud) {
    bench.delay = 1500 * MILLISECOND;
    assertThat(run(baud, false).verdict()).startsWith("PASS").contains("1.5 s late");
  }

  private LoopbackReport runLong(long count, long duration) {
    return new Loopback(bench, bench, (step, fraction) -> {})
        .runLong(new LineSettings(9600, new Frame(8, Parity.NONE, 1)), count, duration);
  }

  @Test
  void aLongTestFindsARareFaultAndSaysWhen() {
    every(20_000, levels -> levels[3] ^= true);
    LoopbackReport report = runLong(100_000, NEVER);
    assertThat(report.total(Trial::sent)).isEqualTo(100_000);
    assertThat(report.decisive().diagnosis().bit()).isEqualTo(3);
    assertThat(report.figures()).contains("Error rate: 1 in 20,000 characters");
    assertThat(report.timeline().firstErrors()).hasSize(5);
    assertThat(report.timeline().firstErrors().get(0).time()).isBetween(20 * SECOND, 24 * SECOND);
  }

  @Test
  void aCleanLongTestGivesABoundAndStillJudgesTheRate() {
    LoopbackReport report = runLong(Long.MAX_VALUE, 60 * SECOND);
    assertThat(report.passed()).isTrue();
    assertThat(bench.now()).isBetween(60 * SECOND, 62 * SECOND);
    assertThat(report.errorRateBound() * report.total(Trial::sent)).isCloseTo(3, within(0.01));
    assertThat(report.timeline().roundTrips().getMax()).isEqualTo(16 * MILLISECOND);
    bench.realRate = rate -> 4800;
    assertThat(runLong(3000, NEVER).decisive().cause()).isEqualTo(Cause.WRONG_RATE);
  }

  @Test
  void anExtraByteIsOneError() {
    assertThat(EditDistance.count(new int[] {1, 2, 3, 4}, new int[] {1, 9, 2, 3, 4}))
        .isEqualTo(new EditCounts(0, 1, 0));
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
    assertThat(run(9600, true).verdict()).startsWith("FAIL (wrong-rate at 110 baud, 7E2)");
  }
}
