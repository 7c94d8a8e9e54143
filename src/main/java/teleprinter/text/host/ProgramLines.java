package teleprinter.text.host;

import teleprinter.ascii.Ascii;

/**
 * Finds where a received program's lines end, whether in CR, LF, CR LF or LF CR CR. In a run of
 * those characters each LF ends a line, and if there is no LF, each CR does.
 */
public final class ProgramLines {
  private int returns;
  private int feeds;

  public static boolean isLineEnd(int code) {
    return code == Ascii.CR || code == Ascii.LF;
  }

  /** Takes a character, and returns how many more lines are now known to have ended before it. */
  public int put(int code) {
    if (isLineEnd(code)) {
      boolean ends = returns + feeds == 0 || (code == Ascii.LF && feeds > 0);
      returns += code == Ascii.CR ? 1 : 0;
      feeds += code == Ascii.LF ? 1 : 0;
      return ends ? 1 : 0;
    }
    if (code == Ascii.NUL || code == Ascii.DEL) {
      return 0;
    }
    int blankLines = feeds == 0 ? Math.max(0, returns - 1) : 0;
    returns = 0;
    feeds = 0;
    return blankLines;
  }
}
