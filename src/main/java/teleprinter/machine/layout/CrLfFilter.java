package teleprinter.machine.layout;

import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.ascii.Ascii.LF;
import static teleprinter.ascii.Ascii.NUL;

/** For a host that ends its lines with CR alone: makes that a new line, and CR LF still one. */
public final class CrLfFilter {
  private boolean afterReturn;

  /** Whether this is the LF of a CR LF, for which the paper has already been fed. */
  public boolean isSpent(int code) {
    boolean spent = afterReturn && code == LF;
    afterReturn = code == CR || (afterReturn && (code == NUL || code == DEL));
    return spent;
  }
}
