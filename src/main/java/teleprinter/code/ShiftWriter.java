package teleprinter.code;

import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.ascii.Ascii.SP;

/** Turns ASCII into rows that print rightly whether or not the machine unshifts on a space. */
final class ShiftWriter implements Encoder {
  private enum Shift {
    LETTERS,
    FIGURES,
    UNKNOWN
  }

  private final FiveLevel code;
  private Shift shift = Shift.UNKNOWN;

  ShiftWriter(FiveLevel code) {
    this.code = code;
  }

  @Override
  public int shiftBefore(int ascii) {
    int sent = code.nearest(ascii);
    if (sent >= 'A' && sent <= 'Z') {
      return shift == Shift.LETTERS ? NO_SHIFT : DEL;
    }
    return FiveLevel.rowOfLetter(sent) >= 0 || shift == Shift.FIGURES
        ? NO_SHIFT
        : FiveLevel.SHIFT_OUT;
  }

  @Override
  public int row(int ascii) {
    return passed(code.rowOf(code.nearest(ascii)));
  }

  @Override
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

  @Override
  public void forget() {
    shift = Shift.UNKNOWN;
  }
}
