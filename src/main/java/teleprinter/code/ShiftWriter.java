package teleprinter.code;

import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.ascii.Ascii.SP;

import java.util.function.IntConsumer;

/** Turns ASCII into rows that print rightly whether or not the machine unshifts on a space. */
public final class ShiftWriter {
  private enum Shift {
    LETTERS,
    FIGURES,
    UNKNOWN
  }

  private final FiveLevel code;
  private Shift shift = Shift.UNKNOWN;

  public ShiftWriter(FiveLevel code) {
    this.code = code;
  }

  /** The code for the shift that must go before this one, or -1. */
  public int shiftBefore(int ascii) {
    int sent = code.nearest(ascii);
    if (sent >= 'A' && sent <= 'Z') {
      return shift == Shift.LETTERS ? -1 : DEL;
    }
    return FiveLevel.rowOfLetter(sent) >= 0 || shift == Shift.FIGURES ? -1 : FiveLevel.SHIFT_OUT;
  }

  /** The row for a code that is being sent, after any shift that it needed. */
  public int row(int ascii) {
    return passed(code.rowOf(code.nearest(ascii)));
  }

  /** Notes a row that is being sent as it is, and returns it. */
  public int passed(int row) {
    shift =
        switch (FiveLevel.letter(row)) {
          case DEL -> Shift.LETTERS;
          case FiveLevel.SHIFT_OUT -> Shift.FIGURES;
          case SP -> shift == Shift.FIGURES ? Shift.UNKNOWN : shift;
          default -> shift;
        };
    return row & FiveLevel.BITS;
  }

  public void write(int ascii, IntConsumer rows) {
    int needed = shiftBefore(ascii);
    if (needed >= 0) {
      rows.accept(row(needed));
    }
    rows.accept(row(ascii));
  }

  /** The far end may be in either shift. */
  public void forget() {
    shift = Shift.UNKNOWN;
  }
}
