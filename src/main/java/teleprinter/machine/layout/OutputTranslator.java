package teleprinter.machine.layout;

import java.util.function.IntConsumer;
import teleprinter.text.CodeSource;

/** Turns characters into the symbols that are sent on a line. */
public interface OutputTranslator {
  /** Passes each symbol on unchanged. */
  OutputTranslator EXACT = (symbol, into) -> into.accept(symbol);

  /** {@code key} is a code, {@link CodeSource#LINE_END} or a BREAK. */
  void put(int key, IntConsumer into);

  /**
   * The column in which the next character will be printed, or 0 if this translator does not track
   * that.
   */
  default int column() {
    return 0;
  }

  /** Some of the symbols that this translator made were never sent. */
  default void dropped() {}
}
