package teleprinter.code;

import java.util.function.IntConsumer;

/** Turns ASCII into rows, keeping the shift that they leave the far end in. */
public interface Encoder {
  int NO_SHIFT = -1;

  /** The row for a code that is being sent, after any shift that it needed. */
  int row(int ascii);

  /** The code for the shift that must go before this one. */
  default int shiftBefore(int ascii) {
    return NO_SHIFT;
  }

  /** Notes a row that is being sent as it is, and returns it. */
  default int passed(int row) {
    return row;
  }

  /** The far end may be in either shift. */
  default void forget() {}

  default void write(int ascii, IntConsumer rows) {
    int needed = shiftBefore(ascii);
    if (needed != NO_SHIFT) {
      rows.accept(row(needed));
    }
    rows.accept(row(ascii));
  }
}
