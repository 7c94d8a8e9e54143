package teleprinter.machine.layout;

import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.ascii.Ascii.LF;
import static teleprinter.ascii.Ascii.NUL;

/**
 * Where a CR alone starts a new line, finds the LF of a CR LF, which must not start a second one.
 */
public final class CrLfFilter {
  private boolean afterReturn;

  /** Whether this is the LF of a CR LF, for which the paper has already been fed. */
  public boolean isSpent(int code) {
    boolean spent = afterReturn && code == LF;
    afterReturn = code == CR || (afterReturn && (code == NUL || code == DEL));
    return spent;
  }
}
