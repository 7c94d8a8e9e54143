package teleprinter.tape.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Aligns two copies of a tape, so that wrong holes can be told from dropped and repeated rows.
 *
 * <p>As in patience diff, runs of rows that occur once in each copy are the anchors, and the
 * longest increasing subsequence of them is kept. The rows between anchors are aligned by the
 * Needleman-Wunsch algorithm, within a band that follows the cheapest path.
 */
final class RowAligner {

  /** The rows in an anchor: enough to be unique, and few enough to fit between faults. */
  private static final int RUN = 12;

  /**
   * One run in this many is a candidate anchor, chosen by its hash so that both copies choose the
   * same runs.
   */
  private static final int SAMPLING = 4;

  /**
   * How far the search looks to each side of the cheapest path; a wider band follows longer slips,
   * but is slower.
   */
  private static final int BAND = 48;

  private static final int WIDTH = 2 * BAND + 1;

  /** The most rows aligned in one pass, which bounds the memory for tracing the path back. */
  private static final int WINDOW = 1 << 16;

  // The costs of an alignment. One wrong hole is the likeliest fault, and any wrong row is likelier
  // than a dropped row plus an extra one.
  private static final int ONE_HOLE = 2;
  private static final int WRONG_ROW = 4;
  private static final int SLIP = 4;
  private static final int FAR = Integer.MAX_VALUE / 2;

  /** Anchors are used only if there is one for every this many sampled runs. */
  private static final long SPARSEST_ANCHORS = 20L;

  private static final byte PAIR = 0;
  private static final byte ONLY_FIRST = 1;
  private static final byte ONLY_SECOND = 2;

  private final byte[] first;
  private final byte[] second;
  private final int[] partners;

  private RowAligner(byte[] first, byte[] second) {
    this.first = first;
    this.second = second;
    partners = new int[first.length];
    Arrays.fill(partners, -1);
  }

  /**
   * For each row of {@code first}, the index of its partner in {@code second}, or -1 if it has
   * none.
   */
  static int[] of(byte[] first, byte[] second) {
    RowAligner aligner = new RowAligner(first, second);
    int i = 0;
    int j = 0;
    for (int[] anchor : aligner.anchors()) {
      if (anchor[0] >= i
          && anchor[1] >= j
          && Arrays.equals(first, anchor[0], anchor[0] + RUN, second, anchor[1], anchor[1] + RUN)) {
        aligner.between(i, anchor[0], j, anchor[1]);
        i = anchor[0];
        j = anchor[1];
      }
    }
    aligner.between(i, first.length, j, second.length);
    aligner.slideSlipsToTheEndsOfRuns();
    return aligner.partners;
  }

  /**
   * The sampled runs that occur only once, sorted. Each entry has the run's hash in its high bits
   * and the run's first row in its low 25.
   */
  private static long[] uniqueRuns(byte[] rows) {
    LongStream.Builder runs = LongStream.builder();
    for (int at = 0; at + RUN <= rows.length; at++) {
      long hash = 0;
      for (int k = 0; k < RUN; k++) {
        hash = (hash + rows[at + k] + 1) * 0x9E3779B97F4A7C15L;
      }
      if ((hash >>> 56) % SAMPLING == 0) {
        runs.add((hash >>> 26 << 25) | at);
      }
    }
    long[] all = runs.build().sorted().toArray();
    return IntStream.range(0, all.length)
        .filter(
            i ->
                (i == 0 || all[i - 1] >> 25 != all[i] >> 25)
                    && (i == all.length - 1 || all[i + 1] >> 25 != all[i] >> 25))
        .mapToLong(i -> all[i])
        .toArray();
  }

  /**
   * The longest chain of shared runs that are in the same order in both copies: a longest
   * increasing subsequence, found by patience sorting.
   */
  private List<int[]> anchors() {
    long[] mine = uniqueRuns(first);
    long[] theirs = uniqueRuns(second);
    List<int[]> shared = new ArrayList<>();
    for (int i = 0, j = 0; i < mine.length && j < theirs.length; ) {
      int order = Long.compare(mine[i] >> 25, theirs[j] >> 25);
      if (order == 0) {
        shared.add(new int[] {(int) (mine[i] & 0x1FFFFFF), (int) (theirs[j] & 0x1FFFFFF)});
      }
      i += order <= 0 ? 1 : 0;
      j += order >= 0 ? 1 : 0;
    }
    shared.sort(Comparator.comparingInt(pair -> pair[0]));
    int[] ends = new int[shared.size()];
    int[] endRows = new int[shared.size()];
    int[] before = new int[shared.size()];
    int longest = 0;
    for (int k = 0; k < shared.size(); k++) {
      int place = -Arrays.binarySearch(endRows, 0, longest, shared.get(k)[1]) - 1;
      ends[place] = k;
      endRows[place] = shared.get(k)[1];
      before[k] = place == 0 ? -1 : ends[place - 1];
      longest = Math.max(longest, place + 1);
    }
    // A repetitive tape has few unique runs, and those may be faults that happen to match. Use no
    // anchors then.
    int[][] chain =
        new int
            [SPARSEST_ANCHORS * longest * SAMPLING < Math.min(first.length, second.length)
                ? 0
                : longest]
            [];
    for (int place = chain.length - 1, k = longest == 0 ? -1 : ends[longest - 1];
        place >= 0;
        place--, k = before[k]) {
      chain[place] = shared.get(k);
    }
    return List.of(chain);
  }

  private void between(int firstFrom, int firstTo, int secondFrom, int secondTo) {
    int i = firstFrom;
    int j = secondFrom;
    int n = firstTo;
    int m = secondTo;
    while (i < n && j < m && first[n - 1] == second[m - 1]) {
      partners[--n] = --m;
    }
    while (i < n && j < m) {
      if (first[i] == second[j]) {
        partners[i++] = j++;
      } else {
        int end = Math.min(n, i + WINDOW);
        j = follow(i, end, j, m, end == n);
        i = end;
      }
    }
  }

  private static int cost(int row, int other) {
    int holes = Integer.bitCount((row ^ other) & 0xFF);
    return holes == 0 ? 0 : holes == 1 ? ONE_HOLE : WRONG_ROW;
  }

  /**
   * Aligns rows {@code from} to {@code to} of the first copy by banded Needleman-Wunsch, and
   * returns the row reached in the second.
   */
  private int follow(int from, int to, int start, int limit, boolean last) {
    byte[] moves = new byte[(to - from + 1) * WIDTH];
    int[] lows = new int[to - from + 1];
    int[] above = new int[WIDTH];
    int[] costs = new int[WIDTH];
    lows[0] = start;
    Arrays.setAll(costs, k -> start + k <= limit ? k * SLIP : FAR);
    int best = 0;
    for (int line = 1; line <= to - from; line++) {
      System.arraycopy(costs, 0, above, 0, WIDTH);
      int low = Math.max(lows[line - 1], Math.min(limit, lows[line - 1] + best + 1) - BAND);
      int shift = low - lows[line - 1];
      lows[line] = low;
      best = 0;
      for (int k = 0; k < WIDTH; k++) {
        int diagonal = k + shift - 1;
        boolean onTape = low + k <= limit;
        int pair =
            onTape && diagonal >= 0 && diagonal < WIDTH
                ? above[diagonal] + cost(first[from + line - 1], second[low + k - 1])
                : FAR;
        int down = onTape && k + shift < WIDTH ? above[k + shift] + SLIP : FAR;
        int across = onTape && k > 0 ? costs[k - 1] + SLIP : FAR;
        costs[k] = Math.min(FAR, Math.min(pair, Math.min(down, across)));
        moves[line * WIDTH + k] = move(pair, down, across);
        if (costs[k] < costs[best]) {
          best = k;
        }
      }
    }
    int end = lows[to - from] + (last ? cheapestEnd(costs) : best);
    trace(moves, lows, from, end);
    return end;
  }

  private static byte move(int pair, int down, int across) {
    return pair <= down && pair <= across ? PAIR : down <= across ? ONLY_FIRST : ONLY_SECOND;
  }

  /**
   * Where in the band the last path should end, counting each unused row of the second copy as a
   * slip.
   */
  private static int cheapestEnd(int[] costs) {
    int best = 0;
    for (int k = 0; k < WIDTH; k++) {
      if (costs[k] - k * SLIP <= costs[best] - best * SLIP) {
        best = k;
      }
    }
    return best;
  }

  private void trace(byte[] moves, int[] lows, int from, int end) {
    int j = end;
    for (int line = lows.length - 1; line > 0; ) {
      byte move = moves[line * WIDTH + j - lows[line]];
      j -= move == ONLY_FIRST ? 0 : 1;
      line -= move == ONLY_SECOND ? 0 : 1;
      if (move == PAIR) {
        partners[from + line] = j;
      }
    }
  }

  /**
   * In a run of identical rows, any could be the one that slipped. Always choosing the last lets
   * several copies agree on the place.
   */
  private void slideSlipsToTheEndsOfRuns() {
    int free = 0;
    int next = 0;
    for (int i = 0; i < first.length; i++) {
      int j = partners[i];
      if (j < 0) {
        continue;
      }
      boolean equal = first[i] == second[j];
      if (equal && free < i && next == j && first[free] == second[j]) {
        partners[i] = -1;
        partners[free++] = j;
      } else {
        partners[i] = equal && next < j && free == i && second[next] == first[i] ? next : j;
        free = i + 1;
      }
      next = partners[free - 1] + 1;
    }
  }
}
