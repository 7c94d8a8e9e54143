package teleprinter.machine.layout;

import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.LF;
import static teleprinter.ascii.Ascii.NUL;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import teleprinter.ascii.Ascii;
import teleprinter.ascii.Typewheel;
import teleprinter.code.Code;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.frame.Frame;
import teleprinter.frame.Symbol;
import teleprinter.text.CodeSource;

/** Turns the keys of our own keyboard into symbols. */
public final class Keyboard implements OutputTranslator {
  private Typewheel wheel;
  private Frame frame;
  private boolean keepsCase;
  private Code code;
  private Keys.ReturnKey returnKey;

  public Keyboard(Device device) {
    configure(device);
  }

  public void configure(Device device) {
    wheel = device.typewheel();
    frame = device.get(Keys.FRAME);
    returnKey = device.get(Keys.RETURN_KEY);
    code = Code.of(device);
    keepsCase = device.get(Keys.HOST) == Keys.Host.UNIX;
  }

  @Override
  public void put(int key, IntConsumer into) {
    if (key == Symbol.BREAK) {
      into.accept(key);
    } else if (key != CodeSource.LINE_END) {
      into.accept(frame.encode(keepsCase ? key : wheel.foldLetter(Ascii.code(key))));
    } else {
      returnCodes().map(frame::encode).forEach(into);
    }
  }

  /** What RETURN sends, without parity. */
  public IntStream returnCodes() {
    return switch (returnKey) {
      case CR -> code.returnKey();
      case CRLF -> IntStream.of(CR, LF);
      case LF -> IntStream.of(LF);
      case CRNUL -> IntStream.of(CR, NUL);
    };
  }
}
