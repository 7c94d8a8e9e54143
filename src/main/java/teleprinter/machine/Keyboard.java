package teleprinter.machine;

import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.LF;
import static teleprinter.ascii.Ascii.NUL;

import teleprinter.ascii.Ascii;
import teleprinter.ascii.Typewheel;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.frame.Frame;
import teleprinter.frame.Symbol;
import teleprinter.frame.SymbolQueue;
import teleprinter.text.CodeSource;

/** What the keys send. */
final class Keyboard {
  private final Typewheel wheel;
  private final Frame frame;
  private final Keys.ReturnKey returnKey;

  Keyboard(Device device) {
    wheel = device.typewheel();
    frame = device.get(Keys.FRAME);
    returnKey = device.get(Keys.RETURN_KEY);
  }

  /** Adds the symbols for a key, as {@link Equipment#press} names it, to a queue. */
  void type(int key, SymbolQueue queue) {
    if (key == Symbol.BREAK) {
      queue.add(key);
    } else if (key != CodeSource.LINE_END) {
      queue.add(frame.encode(wheel.foldLetter(Ascii.code(key))));
    } else {
      queue.add(frame.encode(returnKey == Keys.ReturnKey.LF ? LF : CR));
      if (returnKey == Keys.ReturnKey.CRLF) {
        queue.add(frame.encode(LF));
      }
      if (returnKey == Keys.ReturnKey.CRNUL) {
        queue.add(frame.encode(NUL));
      }
    }
  }
}
