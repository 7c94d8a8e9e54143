package teleprinter.code;

import static teleprinter.ascii.Ascii.NUL;
import static teleprinter.ascii.Ascii.SP;

/** Decodes five-level rows, tracking the printer's shift. */
final class ShiftReader implements Decoder {
  private final FiveLevel code;
  private boolean figures;

  ShiftReader(FiveLevel code) {
    this.code = code;
  }

  @Override
  public int read(int bits) {
    int row = bits & FiveLevel.BITS;
    if (row == FiveLevel.FIGS || row == FiveLevel.LTRS) {
      figures = row == FiveLevel.FIGS;
      return NUL;
    }
    int ascii = figures ? code.figure(row) : FiveLevel.letter(row);
    figures &= ascii != SP || !code.unshiftsOnSpace();
    return ascii;
  }

  @Override
  public boolean isInFigures() {
    return figures;
  }

  @Override
  public void forceLetters() {
    figures = false;
  }
}
