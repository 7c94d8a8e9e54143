package teleprinter.code;

import java.util.function.IntConsumer;

/** Turns ASCII into rows, and tracks which shift the far end is in. */
public interface Encoder {
  int NO_SHIFT = -1;

  /** The row for a code that is being sent, after any shift that it needed. */
  int row(int ascii);

  /** The ASCII code of the shift that must be sent before this character, or {@link #NO_SHIFT}. */
  default int shiftBefore(int ascii) {
    return NO_SHIFT;
  }

  /** Tracks any shift in a row that is sent unchanged, and returns the row. */
  default int passed(int row) {
    return row;
  }

  /** Forgets the far end's shift, so that the next character sends one. */
  default void forget() {}

  default void write(int ascii, IntConsumer rows) {
    int needed = shiftBefore(ascii);
    if (needed != NO_SHIFT) {
      rows.accept(row(needed));
    }
    rows.accept(row(ascii));
  }
}
