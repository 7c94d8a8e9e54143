package teleprinter.machine;

import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.ascii.Ascii.LF;
import static teleprinter.ascii.Ascii.NUL;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teleprinter.ascii.Ascii;
import teleprinter.ascii.Typewheel;
import teleprinter.code.FiveLevel;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.frame.Frame;
import teleprinter.frame.Symbol;
import teleprinter.text.CodeSource;

/** What the keys send. */
final class Keyboard implements Speller {
  private Typewheel wheel;
  private Frame frame;
  private boolean keepsCase;
  private @Nullable FiveLevel five;
  private int[] fill = {};
  private Keys.ReturnKey returnKey;

  Keyboard(Device device) {
    configure(device);
  }

  void configure(Device device) {
    wheel = device.typewheel();
    frame = device.get(Keys.FRAME);
    returnKey = device.get(Keys.RETURN_KEY);
    five = FiveLevel.of(device);
    fill = new int[device.get(Keys.LINE_FEED_FILL)];
    Arrays.fill(fill, device.get(Keys.FILL) == Keys.Fill.DEL ? DEL : NUL);
    keepsCase = device.get(Keys.HOST) == Keys.Host.UNIX;
  }

  @Override
  public void put(int key, IntConsumer into) {
    if (key == Symbol.BREAK) {
      into.accept(key);
    } else if (key != CodeSource.LINE_END) {
      into.accept(frame.encode(keepsCase ? key : wheel.foldLetter(Ascii.code(key))));
    } else if (five != null && returnKey == Keys.ReturnKey.CR) {
      IntStream.concat(five.lineEnd(), Arrays.stream(fill)).forEach(into);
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
