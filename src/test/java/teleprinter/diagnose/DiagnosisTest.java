package teleprinter.diagnose;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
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
}
