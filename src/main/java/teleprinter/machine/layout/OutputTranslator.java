package teleprinter.machine.layout;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import teleprinter.ascii.Ascii;
import teleprinter.frame.Frame;
import teleprinter.text.CodeSource;

/** Turns characters into the symbols that are sent on a line. */
public interface OutputTranslator {
  /** Passes each symbol on unchanged. */
  OutputTranslator EXACT = (symbol, into) -> into.accept(symbol);

  /** Changes nothing of a program but its line ends and its parity. */
  static OutputTranslator ofProgram(Frame frame, IntStream lineEnd) {
    int[] ending = lineEnd.map(frame::encode).toArray();
    return (key, into) -> {
      if (key == CodeSource.LINE_END) {
        IntStream.of(ending).forEach(into);
      } else {
        into.accept(key > Ascii.DEL ? key : frame.encode(key));
      }
    };
  }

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
