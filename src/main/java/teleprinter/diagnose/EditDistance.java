package teleprinter.diagnose;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import teleprinter.frame.Symbol;

/**
 * Lines up the symbols that were sent with those that came back, by the fewest insertions,
 * deletions and changes. This is the Levenshtein distance, found by the Wagner-Fischer algorithm.
 */
final class EditDistance {
  /** Enough symbols to show a pattern, and few enough to align many times over. */
  static final int LONGEST = 1024;

  private final int[] sent;
  private final int[] received;

  /** The cost of one edit. A lost symbol costs 1 more, so a tie goes to the fewest lost. */
  private final int edit;

  /** Row i holds the least cost of turning the first i symbols sent into the first j received. */
  private final int[][] costs;

  /** How many of the received symbols are lined up with those sent. */
  private int end;

  /** Two rows of the table are enough for the totals, but {@link #answers} needs them all. */
  private EditDistance(int[] sent, int[] received, int rowsKept) {
    this.sent = sent;
    this.received = received;
    edit = sent.length + 1;
    end = received.length;
    costs = new int[rowsKept][received.length + 1];
    Arrays.setAll(costs[0], j -> j * edit);
    for (int i = 1; i <= sent.length; i++) {
      int[] above = row(i - 1);
      int[] row = row(i);
      row[0] = above[0] + edit + 1;
      for (int j = 1; j <= received.length; j++) {
        row[j] =
            Math.min(above[j - 1] + costOfPair(i, j), Math.min(above[j] + 1, row[j - 1]) + edit);
      }
    }
  }

  /** Compares everything that was sent with everything that came back. */
  static EditCounts count(int[] sent, int[] received) {
    return Arrays.equals(sent, received)
        ? EditCounts.NONE
        : new EditDistance(sent, received, 2).counts();
  }

  /** Compares the start of a run with as many of the received bytes as fit it best. */
  static EditDistance ofStart(int[] sent, int[] received) {
    EditDistance found =
        new EditDistance(
            sent,
            Arrays.stream(received).limit(2L * sent.length).map(Symbol::bits).toArray(),
            sent.length + 1);
    int[] totals = found.costs[sent.length];
    for (int j = found.end - 1; j >= 0; j--) {
      if (totals[j] / found.edit < totals[found.end] / found.edit) {
        found.end = j;
      }
    }
    return found;
  }

  /** The first {@link #LONGEST} symbols of a run. */
  static int[] start(int[] sent) {
    return Arrays.copyOf(sent, Math.min(LONGEST, sent.length));
  }

  private int[] row(int i) {
    return costs[i % costs.length];
  }

  private int costOfPair(int i, int j) {
    return sent[i - 1] == received[j - 1] ? 0 : edit;
  }

  int errors() {
    return row(sent.length)[end] / edit;
  }

  private EditCounts counts() {
    int lost = row(sent.length)[end] % edit;
    int extra = end - sent.length + lost;
    return new EditCounts(lost, extra, errors() - lost - extra);
  }

  /** For each symbol sent, the byte that came back in its place, or -1 if it was lost. */
  int[] answers() {
    int[] answers = new int[sent.length];
    Arrays.fill(answers, -1);
    for (int i = sent.length, j = end; i > 0 && j > 0; ) {
      if (costs[i][j] == costs[i - 1][j - 1] + costOfPair(i, j)) {
        answers[--i] = received[--j];
      } else if (costs[i][j] == costs[i - 1][j] + edit + 1) {
        i--;
      } else {
        j--;
      }
    }
    return answers;
  }

  /** Every difference, in order. {@code before} symbols were sent before these. */
  List<Mismatch> mismatches(long before) {
    Deque<Mismatch> found = new ArrayDeque<>();
    for (int i = sent.length, j = end; i > 0 || j > 0; ) {
      if (i > 0 && j > 0 && costs[i][j] == costs[i - 1][j - 1] + costOfPair(i, j)) {
        found.push(new Mismatch(before + i, sent[--i], received[--j]));
      } else if (i > 0 && costs[i][j] == costs[i - 1][j] + edit + 1) {
        found.push(new Mismatch(before + i, sent[--i], -1));
      } else {
        found.push(new Mismatch(before + i + 1, -1, received[--j]));
      }
    }
    return found.stream().filter(pair -> pair.sent() != pair.received()).toList();
  }
}
