package teleprinter.tape.survey;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The rows that most copies agree on.
 *
 * @param undecided the places in {@code rows} at which no value, and no absence, had a majority
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never used outside this package.
record Majority(byte[] rows, List<Integer> undecided) {
  private static final int ABSENT = -1;

  /** Ends the voting even if the result keeps changing. */
  private static final int MOST_ROUNDS = 4;

  /**
   * Aligns every copy with a guess, and votes row by row. The result is the next guess, until it
   * stops changing.
   */
  static Majority of(List<byte[]> copies) {
    Majority result = new Majority(copies.get(0), List.of());
    for (int round = 0; round < MOST_ROUNDS; round++) {
      byte[] guess = result.rows();
      result = vote(guess, copies);
      if (Arrays.equals(guess, result.rows())) {
        break;
      }
    }
    return result;
  }

  private static Majority vote(byte[] guess, List<byte[]> copies) {
    List<int[]> partners = copies.stream().map(copy -> RowAligner.of(guess, copy)).toList();
    ByteArrayOutputStream rows = new ByteArrayOutputStream();
    List<Integer> undecided = new ArrayList<>();
    int[] next = new int[copies.size()];
    int[] votes = new int[copies.size()];
    for (int at = 0; at <= guess.length; at++) {
      // Vote first on any extra rows that copies have before this row, and then on the row itself.
      for (boolean more = true; more; ) {
        more = false;
        for (int c = 0; c < votes.length; c++) {
          int partner = at == guess.length ? copies.get(c).length : partners.get(c)[at];
          votes[c] = next[c] < partner ? copies.get(c)[next[c]++] & 0xFF : ABSENT;
          more |= votes[c] != ABSENT;
        }
        count(votes, rows, undecided);
      }
      for (int c = 0; c < votes.length && at < guess.length; c++) {
        votes[c] = partners.get(c)[at] < 0 ? ABSENT : copies.get(c)[next[c]++] & 0xFF;
      }
      count(votes, rows, undecided);
    }
    return new Majority(rows.toByteArray(), undecided);
  }

  private static void count(int[] votes, ByteArrayOutputStream rows, List<Integer> undecided) {
    for (int candidate : votes) {
      int agreeing = 0;
      for (int vote : votes) {
        agreeing += vote == candidate ? 1 : 0;
      }
      if (agreeing * 2 > votes.length) {
        if (candidate != ABSENT) {
          rows.write(candidate);
        }
        return;
      }
    }
    // No value has a majority, so vote on each hole separately. A tie goes to the earliest copy.
    int[] present = Arrays.stream(votes).filter(vote -> vote != ABSENT).toArray();
    int row = 0;
    for (int bit = 0; bit < 8; bit++) {
      int hole = 1 << bit;
      long punched = 2 * Arrays.stream(present).filter(vote -> (vote & hole) != 0).count();
      row |= punched == present.length ? present[0] & hole : punched > present.length ? hole : 0;
    }
    undecided.add(rows.size());
    rows.write(row);
  }
}
