package teleprinter.machine.layout;

import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.LF;
import static teleprinter.ascii.Ascii.NUL;

import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import teleprinter.ascii.Ascii;
import teleprinter.device.Keys;
import teleprinter.frame.Symbol;
import teleprinter.machine.rules.LineRules;
import teleprinter.text.CodeSource;

/** Turns the keys of our own keyboard into symbols. */
public final class Keyboard implements OutputTranslator {
  private final Supplier<LineRules> rules;

  public Keyboard(Supplier<LineRules> rules) {
    this.rules = rules;
  }

  @Override
  public void put(int key, IntConsumer into) {
    LineRules line = rules.get();
    if (key == Symbol.BREAK) {
      into.accept(key);
    } else if (key != CodeSource.LINE_END) {
      into.accept(
          line.frame.encode(line.unix ? key : line.device.typewheel().foldLetter(Ascii.code(key))));
    } else {
      returnCodes().map(line.frame::encode).forEach(into);
    }
  }

  /** What RETURN sends, without parity. */
  public IntStream returnCodes() {
    return switch (rules.get().device.get(Keys.RETURN_KEY)) {
      case CR -> rules.get().code.returnKey();
      case CRLF -> IntStream.of(CR, LF);
      case LF -> IntStream.of(LF);
      case CRNUL -> IntStream.of(CR, NUL);
    };
  }
}
