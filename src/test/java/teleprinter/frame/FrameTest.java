package teleprinter.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FrameTest {
  @Test
  void sevenBitsWithParityAreTheSameWaveformAsEight() {
    assertThat(Frame.parse("7e2").orElseThrow().levels(0xC3))
        .containsExactly(false, true, true, false, false, false, false, true, true, true, true)
        .isEqualTo(Frame.parse("8N2").orElseThrow().levels(0xC3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "9N1", "7X2", "7E3", "7E", "5E1", "7E1.5"})
  void otherFramesAreRefused(String text) {
    assertThat(Frame.parse(text)).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "NONE")
  void parityIsConcludedOnlyFromVariedText(Parity parity) {
    ParityEvidence evidence = new ParityEvidence();
    "AAAAAAAAAA".chars().map(parity::apply).forEach(evidence::add);
    assertThat(evidence.conclusion()).isEmpty();
    "CAT".chars().map(parity::apply).forEach(evidence::add);
    assertThat(evidence.conclusion()).contains(parity);
  }

  @Property(seed = "7")
  void theQueueKeepsItsOrderAsItGrows(@ForAll List<@IntRange(max = 90) Integer> sizes) {
    SymbolQueue queue = new SymbolQueue();
    Deque<Integer> model = new ArrayDeque<>();
    for (int size : sizes) {
      short[] batch = new short[size];
      for (int i = 0; i < size; i++) {
        batch[i] = (short) (i + size);
        model.add(i + size);
      }
      queue.addAll(batch, size);
      for (int i = 0; i < size / 2; i++) {
        assertThat(queue.remove()).isEqualTo(model.remove());
      }
    }
    assertThat(queue.size()).isEqualTo(model.size());
  }
}
