package teleprinter.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import teleprinter.line.Line;

/** Reads from a line in a test. */
public final class Reading {
  private Reading() {}

  /** Waits for at least this many symbols. */
  public static List<Integer> symbols(Line line, int count) {
    List<Integer> heard = new ArrayList<>();
    short[] batch = new short[512];
    Eventually.holds(
        () -> {
          IntStream.range(0, line.read(batch)).forEach(i -> heard.add((int) batch[i]));
          assertThat(heard).hasSizeGreaterThanOrEqualTo(count);
        });
    return heard;
  }
}
