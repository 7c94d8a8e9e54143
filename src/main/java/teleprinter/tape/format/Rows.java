package teleprinter.tape.format;

import java.util.stream.IntStream;
import teleprinter.tape.Tape;

/**
 * A tape as the formats read it. Rows beyond either end are blank, and prefix sums give any
 * checksum in constant time.
 */
public final class Rows {
  /**
   * Rows with this {@link #share} are the tape's main content, and need less evidence to be called
   * a program.
   */
  static final double MOST_OF_TAPE = 0.5;

  private final Tape tape;

  /** Prefix sums: entry i is the sum of rows i - 2, i - 4, and so on. */
  private final char[] sums;

  private final int nonBlank;
  private final int changedRow;
  private final int changedTo;

  Rows(Tape tape) {
    this.tape = tape;
    sums = new char[tape.length() + 2];
    int count = 0;
    for (int i = 0; i < tape.length(); i++) {
      sums[i + 2] = (char) (sums[i] + tape.row(i));
      count += Tape.isLeader(tape.row(i)) ? 0 : 1;
    }
    nonBlank = count;
    changedRow = -1;
    changedTo = 0;
  }

  private Rows(Rows other, int row, int track) {
    tape = other.tape;
    sums = other.sums;
    nonBlank = other.nonBlank;
    changedRow = row;
    changedTo = other.at(row) ^ (1 << (track - 1));
  }

  /** The tape as it would be with one hole changed. Tracks are counted from 1. */
  Rows with(int row, int track) {
    return new Rows(this, row, track);
  }

  /** Whether these rows are words or lettering, as a label is. */
  boolean isLegible(int start, int end) {
    return TextEvidence.of(tape, start, end).isText()
        || Lettering.resembles(end - start, index -> at(start + index));
  }

  int length() {
    return tape.length();
  }

  int at(int row) {
    return row < 0 || row >= tape.length() ? 0 : row == changedRow ? changedTo : tape.row(row);
  }

  int lowFirst(int row) {
    return at(row) | at(row + 1) << 8;
  }

  int highFirst(int row) {
    return at(row) << 8 | at(row + 1);
  }

  /** The sum of this many rows, two apart, in 16 bits. They must be on the tape. */
  int sumOfEverySecond(int first, int count) {
    int end = first + 2 * count;
    boolean changed = changedRow >= first && changedRow < end && (changedRow - first) % 2 == 0;
    return (sums[end] - sums[first] + (changed ? changedTo - tape.row(changedRow) : 0)) & 0xFFFF;
  }

  int sum(int start, int end) {
    return sumOfEverySecond(start, (end - start + 1) / 2)
        + sumOfEverySecond(start + 1, (end - start) / 2);
  }

  /** The first row from here on that has a hole, or the tape's length. */
  int skipBlank(int from) {
    int row = from;
    while (row < length() && at(row) == 0) {
      row++;
    }
    return row;
  }

  /** The row after the last punched row between {@code start} and {@code end}. */
  int trimBlank(int start, int end) {
    int row = end;
    while (row > start && at(row - 1) == 0) {
      row--;
    }
    return row;
  }

  /** Whether this many rows from here are blank, or off the tape. */
  boolean isBlank(int from, int count) {
    for (int row = from; row < from + count; row++) {
      if (at(row) != 0) {
        return false;
      }
    }
    return true;
  }

  int countNonBlank(int start, int end) {
    return (int) IntStream.range(start, end).filter(row -> !Tape.isLeader(at(row))).count();
  }

  /** The share of the tape's punched rows that lie in this range. */
  double share(int start, int end) {
    return (double) countNonBlank(start, end) / Math.max(1, nonBlank);
  }
}
