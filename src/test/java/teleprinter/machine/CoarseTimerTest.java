package teleprinter.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static teleprinter.frame.Nanos.SECOND;

import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import teleprinter.device.Keys;

/** Sending where every wait ends on a tick of 15.6 ms, as on Windows. */
class CoarseTimerTest {
  private static final long TICK = 15_625_000;

  private static Rig<Machine> sending(int baud, int count) {
    Rig<Machine> rig = Rig.machine("model33", Speed.MAX, Medium.WIRE);
    rig.it.reconfigure(rig.it.device().with(Keys.BAUD, baud), 0);
    return rig.sendText("U".repeat(count));
  }

  private static void run(Rig<Machine> rig, long until) {
    for (long due = rig.it.advance(rig.now); due <= until; due = rig.it.advance(rig.now)) {
      rig.now = due <= rig.now ? rig.now : (due + TICK - 1) / TICK * TICK;
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {110, 300, 1200, 9600, 115_200})
  void theRateIsKept(int baud) {
    int count = baud;
    Rig<Machine> rig = sending(baud, count);
    run(rig, 60 * SECOND);
    assertThat(rig.sentAt).hasSize(count);
    assertThat((count - 1.0) * 11 * SECOND / rig.sentAt.get(count - 1))
        .isCloseTo(baud, within(baud * 0.01));
  }

  @ParameterizedTest
  @CsvSource({"110,1", "300,1", "9600,15"})
  void noMoreThanATickIsOnItsWayWhenDc3Comes(int baud, int most) {
    Rig<Machine> rig = sending(baud, 5000);
    run(rig, 3 * SECOND);
    int before = rig.sentAt.size();
    run(rig.receive("\023"), 9 * SECOND);
    assertThat(rig.sentAt).hasSize(before);
    assertThat(rig.sentAt).allMatch(time -> Collections.frequency(rig.sentAt, time) <= most);
  }

  @Test
  void aLineThatIsFullForAMomentCostsNoTime() {
    Rig<Machine> rig = sending(9600, 100);
    rig.it.advance(0);
    rig.ready = false;
    rig.it.advance(TICK);
    rig.ready = true;
    rig.it.advance(TICK);
    assertThat(rig.sentAt).hasSize(14);
  }
}
