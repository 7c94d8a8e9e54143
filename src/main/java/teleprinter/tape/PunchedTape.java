package teleprinter.tape;

import java.util.Arrays;

/** The tape in a punch. Holes are only ever added. Not safe for several threads. */
public final class PunchedTape {
  private byte[] rows = new byte[256];
  private long forgotten;
  private int length;
  private int position;
  private long firstUnsaved = Long.MAX_VALUE;

  /** Punches the row under the pins, over any holes that it has, and steps on. */
  public void punch(int row) {
    if (position == rows.length) {
      makeRoom();
    }
    firstUnsaved = Math.min(firstUnsaved, position());
    rows[position++] |= (byte) row;
    length = Math.max(length, position);
  }

  /**
   * Beyond {@link Tape#MOST_ROWS}, the older half is dropped from memory. A punch file still has
   * it.
   */
  private void makeRoom() {
    if (rows.length < Tape.MOST_ROWS) {
      rows = Arrays.copyOf(rows, rows.length * 2);
      return;
    }
    int half = rows.length / 2;
    System.arraycopy(rows, half, rows, 0, half);
    Arrays.fill(rows, half, rows.length, (byte) 0);
    forgotten += half;
    position -= half;
    length -= half;
  }

  public void backspace() {
    position = Math.max(0, position - 1);
  }

  /** The row under the pins, counted from 0. */
  public long position() {
    return forgotten + position;
  }

  public long length() {
    return forgotten + length;
  }

  /** The first row that is still in memory. */
  public long firstRow() {
    return forgotten;
  }

  /** The rows from {@code start} up to {@code end}, cut to those that are in memory. */
  public Tape rows(long start, long end) {
    int to = (int) Math.max(0, Math.min(length, end - forgotten));
    return new Tape(
        Arrays.copyOfRange(rows, (int) Math.min(to, Math.max(0, start - forgotten)), to));
  }

  public Tape whole() {
    return rows(0, length());
  }

  public boolean isSaved() {
    return firstUnsaved == Long.MAX_VALUE;
  }

  /** The first row in memory that has changed since {@link #markSaved}. */
  public long firstUnsaved() {
    return Math.max(forgotten, firstUnsaved);
  }

  public void markSaved() {
    firstUnsaved = Long.MAX_VALUE;
  }

  /** The rows that were taken to be saved are not, after all. */
  public void markUnsaved() {
    if (length > 0) {
      firstUnsaved = 0;
    }
  }
}
