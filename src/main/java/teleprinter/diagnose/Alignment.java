package teleprinter.diagnose;

import java.util.Arrays;
import java.util.stream.LongStream;

/** The fewest edits that turn what was sent into what came back, so that one drop is one error. */
public record Alignment(long lost, long extra, long changed) {
  static final Alignment NONE = new Alignment(0, 0, 0);

  /** Costs carry the count of lost symbols in their low bits, so ties go to the fewest. */
  private static final long EDIT = 1L << 32;

  static Alignment of(int[] sent, int[] received) {
    if (Arrays.equals(sent, received)) {
      return NONE;
    }
    long[] costs = LongStream.rangeClosed(0, received.length).map(count -> count * EDIT).toArray();
    for (int symbol : sent) {
      long diagonal = costs[0];
      costs[0] += EDIT + 1;
      for (int j = 1; j <= received.length; j++) {
        long paired = diagonal + (symbol == received[j - 1] ? 0 : EDIT);
        diagonal = costs[j];
        costs[j] = Math.min(paired, Math.min(costs[j] + EDIT + 1, costs[j - 1] + EDIT));
      }
    }
    long edits = costs[received.length] / EDIT;
    long lost = costs[received.length] % EDIT;
    long extra = received.length - sent.length + lost;
    return new Alignment(lost, extra, edits - lost - extra);
  }

  Alignment plus(Alignment other) {
    return new Alignment(lost + other.lost, extra + other.extra, changed + other.changed);
  }

  public long errors() {
    return lost + extra + changed;
  }
}
