package teleprinter.tape.survey;

import java.io.ByteArrayOutputStream;
import java.util.stream.IntStream;
import teleprinter.ascii.Ascii;
import teleprinter.tape.Tape;

/** One read of a tape: the rows from {@code start} up to {@code end} lie between its leaders. */
public record Copy(String name, Tape tape, int start, int end) {
  /**
   * A row with one hole is dirt in the leader if this many leader rows separate it from the data.
   */
  private static final int CLEAR = 8;

  public static Copy of(String name, Tape tape) {
    int start = edge(tape, 0, 1);
    return new Copy(
        name,
        tape,
        start,
        start == tape.length() ? start : Math.max(start, edge(tape, tape.length() - 1, -1) + 1));
  }

  /** The first row from one end that is not leader. */
  private static int edge(Tape tape, int from, int step) {
    int at = from;
    while (at >= 0
        && at < tape.length()
        && (Tape.isLeader(tape.row(at)) || isDirt(tape, at, step))) {
      at += step;
    }
    return at;
  }

  private static boolean isDirt(Tape tape, int at, int step) {
    int last = at + step * CLEAR;
    return Integer.bitCount(Ascii.code(tape.row(at))) == 1
        && last >= 0
        && last < tape.length()
        && IntStream.rangeClosed(1, CLEAR).allMatch(k -> Tape.isLeader(tape.row(at + step * k)));
  }

  byte[] body() {
    return tape.slice(start, end).bytes();
  }

  /** Returns a copy that has this copy's leader and trailer around a different body. */
  Copy with(String newName, byte[] body) {
    ByteArrayOutputStream rows = new ByteArrayOutputStream();
    rows.writeBytes(tape.slice(0, start).bytes());
    rows.writeBytes(body);
    rows.writeBytes(tape.slice(end, tape.length()).bytes());
    return new Copy(newName, new Tape(rows.toByteArray()), start, start + body.length);
  }
}
