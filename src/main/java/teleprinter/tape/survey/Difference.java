package teleprinter.tape.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import teleprinter.tape.Tape;

/**
 * One way in which a copy differs from the reference tape. Rows are counted from 0.
 *
 * @param row the place in the reference; for rows that only the copy has, the row that follows them
 * @param ownRow the place in the copy; for rows that the copy lacks, the row that would follow them
 * @param rows how many rows differ
 * @param track the track of a wrong hole, counted from 1; otherwise 0
 * @param punched the copy has the hole, and the reference lacks it
 */
public record Difference(
    String copy, Kind kind, int row, int ownRow, int rows, int track, boolean punched) {

  /**
   * Reads of one tape agree in this many tenths of their rows, one track apart; a lower bar would
   * admit worse reads, but also different tapes.
   */
  private static final long AGREEING_TENTHS = 7L;

  /** Matches that fall into no more runs than this are not scattered, however short the tape. */
  private static final int FEW_MATCHING_RUNS = 4;

  /**
   * With more runs, the tape needs this many rows for each, since chance matches come a row or two
   * at a time.
   */
  private static final int MEAN_MATCHING_RUN = 8;

  /** What a reader can do wrong. */
  public enum Kind {
    HOLE,
    DROPPED,
    REPEATED,
    /**
     * Rows that only the copy has and that do not repeat the row before. The other read may have
     * dropped them.
     */
    EXTRA
  }

  /** Empty if the two are not the same tape at all. */
  static Optional<List<Difference>> between(Copy reference, Copy copy) {
    byte[] first = reference.body();
    byte[] second = copy.body();
    int[] partners = RowAligner.of(first, second);
    if (!areRelated(first, second, partners)) {
      return Optional.empty();
    }
    List<Difference> found = new ArrayList<>();
    int i = 0;
    int j = 0;
    for (int at = 0; at <= first.length; at++) {
      int partner = at == first.length ? second.length : partners[at];
      if (partner >= 0) {
        addSlips(reference, copy, new int[] {i, at}, new int[] {j, partner}, found);
        if (at < first.length) {
          addHoles(reference, copy, reference.start() + at, copy.start() + partner, found);
        }
        i = at + 1;
        j = partner + 1;
      }
    }
    return Optional.of(found);
  }

  private static boolean areRelated(byte[] first, byte[] second, int[] partners) {
    long same =
        IntStream.range(0, first.length)
            .filter(i -> partners[i] >= 0 && first[i] == second[partners[i]])
            .count();
    int[] inTrack = new int[8];
    for (int i = 0; i < first.length; i++) {
      int holes = partners[i] < 0 ? 0 : (first[i] ^ second[partners[i]]) & 0xFF;
      if (Integer.bitCount(holes) == 1) {
        inTrack[Integer.numberOfTrailingZeros(holes)]++;
      }
    }
    // A dead pin spoils half the rows of a copy, all in one track.
    long explained = same + Arrays.stream(inTrack).max().orElse(0);
    int shorter = Math.min(first.length, second.length);
    int longer = Math.max(first.length, second.length);
    if (explained * 10 < shorter * AGREEING_TENTHS) {
      return false;
    }
    // Any short tape can be matched to scattered rows of a long one, so the matches must also come
    // in long runs.
    long pieces =
        IntStream.range(0, first.length)
            .filter(
                i ->
                    partners[i] >= 0
                        && (i == 0 || partners[i - 1] != partners[i] - 1 || partners[i] == 0))
            .count();
    return longer == 0
        || (shorter > 0 && (pieces <= FEW_MATCHING_RUNS || pieces * MEAN_MATCHING_RUN <= shorter));
  }

  private static void addHoles(
      Copy reference, Copy copy, int row, int ownRow, List<Difference> found) {
    int own = copy.tape().row(ownRow);
    for (int holes = reference.tape().row(row) ^ own; holes != 0; holes &= holes - 1) {
      int bit = Integer.numberOfTrailingZeros(holes);
      found.add(
          new Difference(copy.name(), Kind.HOLE, row, ownRow, 1, bit + 1, (own >> bit & 1) == 1));
    }
  }

  /**
   * Reports dropped and extra rows. Each span is the start and end of a run of rows that have no
   * partner in the other copy.
   */
  private static void addSlips(
      Copy reference, Copy copy, int[] span, int[] ownSpan, List<Difference> found) {
    int lacking = span[1] - span[0];
    int extra = ownSpan[1] - ownSpan[0];
    int row = reference.start() + span[0];
    int ownRow = copy.start() + ownSpan[0];
    if (lacking + extra == 1) {
      // A first or last row that has lost its only hole looks like leader. Report a wrong hole, not
      // a dropped row.
      boolean atStart = span[0] == 0 && ownSpan[0] == 0;
      boolean atEnd = row + lacking == reference.end() && ownRow + extra == copy.end();
      int there = row - (atStart ? extra : 0);
      int here = ownRow - (atStart ? lacking : 0);
      if ((atStart || atEnd) && differByAHole(reference.tape(), there, copy.tape(), here)) {
        addHoles(reference, copy, there, here, found);
        return;
      }
    }
    if (lacking > 0) {
      found.add(new Difference(copy.name(), Kind.DROPPED, row, ownRow, lacking, 0, false));
    }
    if (extra > 0) {
      boolean repeats =
          ownRow > 0
              && IntStream.range(ownRow, ownRow + extra)
                  .allMatch(at -> copy.tape().row(at) == copy.tape().row(ownRow - 1));
      found.add(
          new Difference(
              copy.name(),
              repeats ? Kind.REPEATED : Kind.EXTRA,
              repeats ? row - 1 : row,
              ownRow,
              extra,
              0,
              false));
    }
  }

  private static boolean differByAHole(Tape one, int row, Tape other, int otherRow) {
    return row >= 0
        && row < one.length()
        && otherRow >= 0
        && otherRow < other.length()
        && Integer.bitCount(one.row(row) ^ other.row(otherRow)) == 1;
  }
}
