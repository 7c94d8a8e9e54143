package teleprinter.station;

import static org.assertj.core.api.Assertions.assertThat;
import static teleprinter.frame.Nanos.MILLISECOND;

import org.junit.jupiter.api.Test;
import teleprinter.system.Threads;
import teleprinter.testing.Eventually;

class ClockTest {
  @Test
  void aPausedClockStandsAndThenGoesOnFromThere() {
    Clock clock = Clock.scaled(1000);
    Eventually.holds(() -> assertThat(clock.now()).isPositive());
    clock.setPace(0);
    long paused = clock.now();
    Threads.sleep(MILLISECOND);
    assertThat(clock.now()).isEqualTo(paused);
    clock.setPace(2);
    Eventually.holds(() -> assertThat(clock.now()).isGreaterThan(paused));
  }
}
