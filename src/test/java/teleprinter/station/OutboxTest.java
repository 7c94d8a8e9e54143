package teleprinter.station;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teleprinter.frame.Symbol;

class OutboxTest {
  private final Outbox outbox = new Outbox(4, 3);
  private final byte[] bytes = new byte[4];

  private void write(int count) {
    for (int i = 0; i < count; i++) {
      outbox.add('A');
    }
    outbox.written(count);
  }

  @Test
  void aBreakIsGivenByItself() {
    IntStream.of('A', Symbol.BREAK, 'B').forEach(outbox::add);
    assertThat(outbox.peek(bytes, 4, () -> true)).isOne();
    outbox.written(1);
    assertThat(outbox.peek(bytes, 4, () -> true)).isEqualTo(-1);
    outbox.written(1);
    assertThat(outbox.peek(bytes, 4, () -> true)).isOne();
    assertThat(bytes[0]).isEqualTo((byte) 'B');
  }

  @Test
  void aStationThatFoundNoRoomIsWokenAtHalf() {
    "ABCD".chars().forEach(outbox::add);
    assertThat(outbox.hasRoom()).isFalse();
    assertThat(List.of(outbox.written(1), outbox.written(1), outbox.written(1)))
        .containsExactly(false, true, false);
  }

  @Test
  void whatTheLineMayStillHoldIsUntakenUntilItIsMeasured() {
    write(4);
    assertThat(outbox.untaken()).isEqualTo(3);
    outbox.measured(4, 1);
    assertThat(outbox.untaken()).isOne();
  }

  @ParameterizedTest
  @CsvSource({"1,0", "3,2"})
  void afterALossOnlyWhatWasSeenToBeStuckIsSentAgain(int measurements, int untaken) {
    write(4);
    for (int i = 0; i < measurements; i++) {
      outbox.measured(4, 2);
    }
    outbox.lineWent();
    assertThat(outbox.untaken()).isEqualTo(untaken);
  }
}
