package teleprinter.machine.layout;

import java.util.function.IntConsumer;
import teleprinter.text.CodeSource;

/** How characters become the symbols of a line. */
public interface OutputTranslator {
  /** Symbols that are ready for the line as they are. */
  OutputTranslator EXACT = (symbol, into) -> into.accept(symbol);

  /** {@code key} is a code, {@link CodeSource#LINE_END} or a BREAK. */
  void put(int key, IntConsumer into);

  /** Where the next character will be printed, if it keeps track of that. */
  default int column() {
    return 0;
  }

  /** Some of the symbols that it made were never sent. */
  default void dropped() {}
}
