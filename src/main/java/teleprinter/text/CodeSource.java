package teleprinter.text;

import java.util.Arrays;
import java.util.PrimitiveIterator;
import teleprinter.failure.BadInput;

/** Text as a run of 7-bit codes, read one at a time. */
public interface CodeSource extends AutoCloseable {
  /** The end of a line, however it was written. A CR is therefore always an overprint. */
  int LINE_END = 0x100;

  int END = -1;

  /** The next code, {@link #LINE_END} or {@link #END}. Throws {@link BadInput} if a file fails. */
  int next();

  /** How many values {@link #next} returns before {@link #END}. */
  long length();

  /**
   * The line of the file, counted from 1, that gave the last code or will give the first. It is 0
   * if there is no file.
   */
  default long line() {
    return 0;
  }

  @Override
  default void close() {}

  /** The same codes, with an action to run when the source is closed. */
  default CodeSource whenClosed(Runnable action) {
    CodeSource codes = this;
    return new CodeSource() {
      @Override
      public int next() {
        return codes.next();
      }

      @Override
      public long length() {
        return codes.length();
      }

      @Override
      public long line() {
        return codes.line();
      }

      @Override
      public void close() {
        codes.close();
        action.run();
      }
    };
  }

  static CodeSource of(int... codes) {
    PrimitiveIterator.OfInt rest = Arrays.stream(codes).iterator();
    return new CodeSource() {
      @Override
      public int next() {
        return rest.hasNext() ? rest.nextInt() : END;
      }

      @Override
      public long length() {
        return codes.length;
      }
    };
  }
}
