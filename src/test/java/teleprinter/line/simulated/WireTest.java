package teleprinter.line.simulated;

import static org.assertj.core.api.Assertions.assertThat;
import static teleprinter.frame.Nanos.NEVER;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import teleprinter.frame.Symbol;
import teleprinter.testing.Samples;

class WireTest {
  private static List<Integer> carry(String sender, String receiver, int... symbols) {
    Wire wire =
        new Wire(
            Samples.device("model33 " + sender).line(),
            Samples.device("model33 " + receiver).line());
    for (int symbol : symbols) {
      wire.send(symbol, 0);
    }
    return IntStream.generate(() -> wire.receive(NEVER - 1))
        .takeWhile(symbol -> symbol >= 0)
        .boxed()
        .toList();
  }

  @Test
  void clocksMayDifferALittle() {
    assertThat(carry("baud=110", "baud=113", IntStream.range(0, 256).toArray()))
        .isEqualTo(IntStream.range(0, 256).boxed().toList());
  }

  @Test
  void aReceiverAtTwiceTheRateSeesEachBitTwice() {
    assertThat(carry("baud=150", "baud=300", 0xFD)).containsExactly(0xE6);
  }

  @Test
  void aSlowReceiverMissesAFastCharacter() {
    assertThat(carry("baud=9600", "baud=110", 'A')).isEmpty();
  }

  @Test
  void aWrongFrameDamagesTheCharacter() {
    assertThat(carry("frame=7E2", "frame=7N1", 0x41, 0xC3))
        .containsExactly(0x41 | Symbol.DAMAGED, 0x43);
    assertThat(carry("frame=8E1", "frame=8O1", 0x41)).containsExactly(0x41 | Symbol.DAMAGED);
  }

  @Test
  void aBreakArrivesBetweenItsNeighbours() {
    assertThat(carry("baud=110", "baud=110", 0, Symbol.BREAK, 'A'))
        .containsExactly(0, Symbol.BREAK, 0x41);
  }
}
