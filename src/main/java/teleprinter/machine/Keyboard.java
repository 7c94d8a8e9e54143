package teleprinter.machine;

import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.LF;
import static teleprinter.ascii.Ascii.NUL;

import java.util.function.IntConsumer;
import teleprinter.ascii.Ascii;
import teleprinter.ascii.Typewheel;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.frame.Frame;
import teleprinter.frame.Symbol;
import teleprinter.text.CodeSource;

/** What the keys send. */
final class Keyboard implements Code {
  private Typewheel wheel;
  private Frame frame;
  private boolean keepsCase;
  private Keys.ReturnKey returnKey;

  Keyboard(Device device) {
    configure(device);
  }

  void configure(Device device) {
    wheel = device.typewheel();
    frame = device.get(Keys.FRAME);
    returnKey = device.get(Keys.RETURN_KEY);
    keepsCase = device.get(Keys.HOST) == Keys.Host.UNIX;
  }

  @Override
  public void put(int key, IntConsumer into) {
    if (key == Symbol.BREAK) {
      into.accept(key);
    } else if (key != CodeSource.LINE_END) {
      into.accept(frame.encode(keepsCase ? key : wheel.foldLetter(Ascii.code(key))));
    } else {
      into.accept(frame.encode(returnKey == Keys.ReturnKey.LF ? LF : CR));
      if (returnKey == Keys.ReturnKey.CRLF) {
        into.accept(frame.encode(LF));
      }
      if (returnKey == Keys.ReturnKey.CRNUL) {
        into.accept(frame.encode(NUL));
      }
    }
  }
}
