package teleprinter.diagnose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static teleprinter.frame.Nanos.SECOND;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import teleprinter.code.FiveLevel;
import teleprinter.frame.Frame;
import teleprinter.frame.LineSettings;
import teleprinter.frame.Parity;

class ProbeTest {
  private final Bench bench = new Bench();

  private Probe.Finding probe(int baud, String frame, String typed, Integer given) {
    bench.terminal = new LineSettings(baud, Frame.parse(frame).orElseThrow());
    bench.typed = typed;
    return new Probe(bench, bench, (step, fraction) -> {}, 90 * SECOND)
        .run(given == null ? null : given.doubleValue());
  }

  static Stream<Arguments> terminals() {
    return Stream.of(
            75, 110, 150, 300, 600, 1200, 1800, 2400, 4800, 9600, 19_200, 38_400, 57_600, 115_200)
        .flatMap(baud -> Parity.WITH_BIT.stream().map(parity -> arguments(baud, parity)));
  }

  @ParameterizedTest
  @MethodSource("terminals")
  void itFindsTheRateAndTheParity(int baud, Parity parity) {
    Probe.Finding finding =
        probe(baud, "7" + parity.letter() + "2", "the quick brown fox jumps ".repeat(17), null);
    assertThat(finding)
        .extracting(Probe.Finding::baud, Probe.Finding::parity)
        .containsExactly((double) baud, parity);
    assertThat(finding.advice().toString())
        .startsWith(
            "teleprinter drive bench"
                + (baud >= 1200 ? " --device vt100" : "")
                + " --baud "
                + baud
                + " --frame "
                + (parity == Parity.SPACE ? "8N" : "7" + parity.letter()));
  }

  @ParameterizedTest
  @CsvSource({
    "'',110,Nothing arrived",
    "AAAAAAAAAAAA,110,more than one parity",
    "THE QUICK BROWN FOX,300,rate is wrong"
  })
  void itSaysWhenTheEvidenceIsNotEnough(String typed, int given, String reason) {
    Probe.Finding finding = probe(110, "7E2", typed, given);
    assertThat(finding.parity()).isNull();
    assertThat(finding.advice().toString()).contains("Not enough evidence", reason);
    assertThat(bench.now()).isLessThan(91 * SECOND);
  }

  @ParameterizedTest
  @MethodSource("terminals")
  void aWrongRateNeverGivesAnAnswer(int baud, Parity parity) {
    for (int given : new int[] {75, 110, 150, 300, 600, 1200, 9600}) {
      for (String phrase : List.of("the quick brown fox jumps ", "THE QUICK BROWN FOX JUMPS ")) {
        Bench fresh = new Bench();
        fresh.terminal = new LineSettings(baud, new Frame(7, parity, 2));
        fresh.typed = phrase.repeat(2);
        Probe.Finding finding =
            new Probe(fresh, fresh, (step, fraction) -> {}, 15 * SECOND).run((double) given);
        assertThat(finding.isConclusive()).as("at %d", given).isEqualTo(given == baud);
        assertThat(finding.bit()).isNull();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1,true,110", "3,false,110", "4,true,", "6,false,110", "7,false,", "8,false,110"})
  void aBitThatMostlySticksIsNamed(int bit, boolean level, Integer given) {
    Random random = new Random(bit);
    bench.fault = levels -> levels[bit] = random.nextInt(10) < 8 ? level : levels[bit];
    Probe.Finding finding = probe(110, "7E2", "THE QUICK BROWN FOX JUMPS ".repeat(17), given);
    assertThat(finding.bit()).as(finding.advice().toString()).isEqualTo(bit);
    assertThat(finding.isConclusive()).isFalse();
    assertThat(finding.advice().toString()).contains("bit " + bit, "contacts");
  }

  @ParameterizedTest
  @CsvSource({"45.45,model15 --baud 45.45", "50,t100 --baud 50", "74.2,model28 --baud 75"})
  void aFiveLevelMachineIsFound(double rate, String options) {
    bench.terminal = LineSettings.at(rate, Frame.parse("5N1.5").orElseThrow(), false, false);
    "THE QUICK BROWN FOX JUMPS "
        .repeat(17)
        .chars()
        .forEach(key -> bench.typed += (char) FiveLevel.rowOfLetter(key));
    Probe.Finding finding = new Probe(bench, bench, (step, fraction) -> {}, 90 * SECOND).run(null);
    assertThat(finding.advice().toString())
        .isEqualTo("teleprinter drive bench --device " + options);
    assertThat(finding.device()).isEqualTo(options.split(" ")[0]);
  }

  @Test
  void aFewKeysThatAreNearlyThePhraseBlameNoBit() {
    Probe.Finding finding = probe(110, "7E2", "THE U".repeat(20), 110);
    assertThat(finding.bit()).as(finding.advice().toString()).isNull();
  }

  @Test
  void anAdapterThatCannotGoSoSlowIsNamed() {
    bench.lowestRate = 184;
    assertThat(probe(110, "7E2", "THE QUICK BROWN FOX JUMPS ".repeat(17), null).advice().toString())
        .contains("cannot run at [45.45, 50, 56.9, 75, 110, 150]");
  }

  @ParameterizedTest
  @CsvSource({
    "45.45,5,true",
    "45.45,5,false",
    "50,5,true",
    "50,2,false",
    "75,1,true",
    "75,5,false"
  })
  void aStuckBitOfAFiveLevelKeyboardIsNamed(double rate, int bit, boolean level) {
    bench.terminal = LineSettings.at(rate, Frame.parse("5N1.5").orElseThrow(), false, false);
    bench.fault = levels -> levels[bit] = level;
    "THE QUICK BROWN FOX JUMPS "
        .repeat(17)
        .chars()
        .forEach(key -> bench.typed += (char) FiveLevel.rowOfLetter(key));
    for (Double given : Arrays.asList(rate, null)) {
      Bench fresh = new Bench();
      fresh.terminal = bench.terminal;
      fresh.fault = bench.fault;
      fresh.typed = bench.typed;
      assertThat(
              new Probe(fresh, fresh, (step, fraction) -> {}, 90 * SECOND)
                  .run(given)
                  .advice()
                  .toString())
          .contains("bit " + bit + " is always " + (level ? 1 : 0));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {200, 2000, 3600, 14_400})
  void aRateThatIsNotTriedNeverBlamesAnOptionThatWasNotGiven(int baud) {
    assertThat(
            probe(baud, "7S1", "the quick brown fox jumps ".repeat(17), null).advice().toString())
        .contains("No rate gave readable text");
  }
}
