package teleprinter.diagnose;

import static org.assertj.core.api.Assertions.assertThat;
import static teleprinter.frame.Nanos.SECOND;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import teleprinter.frame.Frame;
import teleprinter.frame.LineSettings;
import teleprinter.frame.Parity;

class DiagnosisTest {
  private final Bench bench = new Bench();

  private Trial loopback() {
    return new Loopback(bench, bench, (step, fraction) -> {})
        .run(new LineSettings(9600, new Frame(8, Parity.NONE, 1)), false)
        .decisive();
  }

  @Test
  void everyCharacterTwiceIsASecondEcho() {
    bench.translation = text -> text + text;
    Trial trial = loopback();
    assertThat(trial.cause()).isEqualTo(Cause.DOUBLED);
    assertThat(trial.diagnosis().explanation())
        .contains("twice", "echoes too")
        .doesNotContain("wires");
  }

  @Test
  void aStrayCharacterAtTheStartIsNamed() {
    AtomicBoolean begun = new AtomicBoolean();
    bench.translation = text -> begun.getAndSet(true) ? text : "\u00F8" + text;
    Trial trial = loopback();
    assertThat(trial.cause()).isEqualTo(Cause.STRAY_START);
    assertThat(trial.diagnosis().explanation())
        .contains("1 stray character", "F8")
        .doesNotContain("wires");
  }

  private LoopbackReport at(int baud, boolean longTest) {
    Loopback test = new Loopback(bench, bench, (step, fraction) -> {});
    LineSettings settings = new LineSettings(baud, new Frame(8, Parity.NONE, 1));
    return longTest
        ? test.runLong(settings, Long.MAX_VALUE, 10 * SECOND)
        : test.run(settings, false);
  }

  @ParameterizedTest
  @CsvSource({
    "110,false,0,discards",
    "9600,false,17 19,flow control",
    "110,false,17 19 145 147,flow control",
    "9600,true,0 127,discards"
  })
  void valuesThatAreAlwaysLostAreNamed(int baud, boolean longTest, String values, String cause) {
    List<Integer> lost = Stream.of(values.split(" ")).map(Integer::valueOf).toList();
    bench.translation = text -> lost.contains((int) text.charAt(0)) ? "" : text;
    Trial trial = at(baud, longTest).decisive();
    assertThat(trial.cause()).isEqualTo(Cause.LOST_CHARACTERS);
    assertThat(trial.diagnosis().lostValues()).isEqualTo(lost);
    assertThat(trial.explanation()).contains(cause);
    assertThat(trial.examples().get(0))
        .isEqualTo(new Mismatch(lost.get(0) == 0 ? 3 : 13, lost.get(0) == 0 ? 0 : 19, -1));
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 79})
  void oneDropIsNeitherALostValueNorHeldBack(int place) {
    AtomicInteger count = new AtomicInteger();
    bench.translation = text -> count.getAndIncrement() == place ? "" : text;
    Trial trial = at(110, false).decisive();
    assertThat(trial.cause()).isEqualTo(Cause.LOST_CHARACTERS);
    assertThat(trial.diagnosis().lostValues()).isEmpty();
    assertThat(trial.examples())
        .singleElement()
        .extracting(Mismatch::position)
        .isEqualTo(place + 1L);
  }

  @ParameterizedTest
  @CsvSource({"110,false,64", "9600,false,7", "9600,true,64"})
  void anAdapterThatWaitsForAFullPacketHoldsBack(int baud, boolean longTest, int size) {
    StringBuilder packet = new StringBuilder();

    bench.translation =
        text -> {
          String full = packet.append(text).length() < size ? "" : packet.toString();
          packet.delete(0, full.length());
          return full;
        };
    assertThat(at(baud, longTest).verdict())
        .startsWith("FAIL (held-back)")
        .containsPattern("last \\d+ character");
  }

  @ParameterizedTest
  @CsvSource({"110,false,2", "110,false,6", "9600,false,1", "9600,true,4"})
  void aStallIsTimed(int baud, boolean longTest, int second) {
    bench.stallFrom = second * SECOND;
    bench.stallUntil = bench.stallFrom + 3 * SECOND;
    LoopbackReport report = at(baud, longTest);
    assertThat(report.verdict())
        .startsWith("FAIL (held-back)")
        .containsPattern("for (2\\.9|3\\.[01]) s");
    assertThat(report.decisive().edits().errors()).isZero();
  }
}
