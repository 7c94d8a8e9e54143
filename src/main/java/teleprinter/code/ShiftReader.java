package teleprinter.code;

import static teleprinter.ascii.Ascii.NUL;
import static teleprinter.ascii.Ascii.SP;

import org.jspecify.annotations.Nullable;
import teleprinter.device.Device;

/** Reads rows as a printer does, keeping its shift. */
public final class ShiftReader {
  private FiveLevel code;
  private boolean figures;

  public ShiftReader(FiveLevel code) {
    this.code = code;
  }

  /** One for a device that goes on from another; null if the device speaks ASCII. */
  public static @Nullable ShiftReader following(@Nullable ShiftReader before, Device device) {
    FiveLevel code = FiveLevel.of(device);
    if (code == null) {
      return null;
    }
    ShiftReader reader = before == null ? new ShiftReader(code) : before;
    reader.code = code;
    return reader;
  }

  /** The ASCII code of the low five bits; NUL for a shift. */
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

  public boolean isInFigures() {
    return figures;
  }

  public void forceLetters() {
    figures = false;
  }
}
