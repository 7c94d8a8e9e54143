package teleprinter.code;

import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.LF;
import static teleprinter.ascii.Ascii.NUL;

import java.util.function.IntConsumer;
import teleprinter.text.CodeSource;

/**
 * Drops keys that would confuse Unix: the LINE FEED after RETURN, which would answer the next
 * prompt with an empty line; and NUL, which is fill, leader or an open loop.
 */
final class UnixKeyFilter implements KeyMeanings {
  private final KeyMeanings keys;
  private boolean afterReturn;

  UnixKeyFilter(KeyMeanings keys) {
    this.keys = keys;
  }

  @Override
  public void put(int code, IntConsumer into) {
    if (code == NUL) {
      return;
    }
    boolean spent = afterReturn && code == LF;
    afterReturn = code == CR || code == CodeSource.LINE_END;
    if (!spent) {
      keys.put(code, into);
    }
  }
}
