package teleprinter.machine.layout;

import static teleprinter.ascii.Ascii.BS;
import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.ascii.Ascii.HT;
import static teleprinter.ascii.Ascii.LF;
import static teleprinter.ascii.Ascii.SP;
import static teleprinter.frame.Nanos.MILLISECOND;

import java.util.function.IntConsumer;
import teleprinter.ascii.Ascii;
import teleprinter.code.Code;
import teleprinter.code.Decoder;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.frame.Frame;
import teleprinter.text.CodeSource;
import teleprinter.text.host.EscapeFilter;

/**
 * Turns what is bound for a video terminal into symbols, whether it comes from a host, a file or a
 * key. It passes all of it unchanged, except that it adds the fill that the profile asks for, and
 * spaces for a terminal that has no tabs.
 */
public final class ScreenFormatter implements OutputTranslator {
  private final Device device;
  private final Frame frame;
  private final EscapeFilter sequences;
  private final Decoder standIns;

  /**
   * Right for lines of text, which is where tabs occur. A program that moves the cursor in other
   * ways knows from terminfo not to send tabs.
   */
  private int column;

  public ScreenFormatter(Device device, int column) {
    this.device = device;
    this.column = column;
    frame = device.get(Keys.FRAME);
    sequences = new EscapeFilter(EscapeFilter.Keeps.NONE, device.get(Keys.CURSOR_ADDRESS));
    standIns = Code.of(device).decoder();
  }

  /** {@code key} may also be a byte above 7F, which is sent as it is. */
  @Override
  public void put(int key, IntConsumer into) {
    if (key == CodeSource.LINE_END) {
      put(CR, into);
      put(LF, into);
    } else if (key == HT && device.get(Keys.TAB_COLUMNS) == 0 && sequences.isInText()) {
      int every = TerminalFormatter.tabColumns(device);
      for (int spaces = every - column % every; spaces > 0; spaces--) {
        put(SP, into);
      }
    } else {
      into.accept(key > DEL ? key : frame.encode(key));
      if (sequences.awaitsColumn()) {
        column = Math.max(0, key - SP);
      }
      sequences.put(standIns.read(key), code -> follow(code, into));
    }
  }

  private void follow(int code, IntConsumer into) {
    if (code == CR) {
      double share = Math.min(1, (double) column / device.get(Keys.COLUMNS));
      double time = share * device.get(Keys.RETURN_MS) * MILLISECOND;
      fill((int) Math.ceil(time / device.line().characterTime()), into);
      column = 0;
    } else if (code == LF) {
      fill(device.get(Keys.LINE_FEED_FILL), into);
    } else if (code == BS) {
      column = Math.max(0, column - 1);
    } else if (Ascii.isSpacing(code)) {
      column++;
    }
  }

  private void fill(int count, IntConsumer into) {
    for (int i = 0; i < count; i++) {
      into.accept(frame.encode(Code.fillOf(device)));
    }
  }

  @Override
  public int column() {
    return column;
  }
}
