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
import teleprinter.frame.Symbol;
import teleprinter.frame.flags.SymbolFlags;
import teleprinter.text.CodeSource;
import teleprinter.text.host.EscapeFilter;

/**
 * Turns what is bound for a video terminal into symbols, whether it comes from a host, a file or a
 * key. It passes all of it unchanged, except that it adds the fill that the profile asks for, and
 * spaces for a terminal that has no tabs.
 */
final class ScreenFormatter implements TerminalFormatter {
  /** A key for an HT that is never turned into spaces. */
  static final int HT_AS_DATA = HT | SymbolFlags.SEQUENCE_GOES_ON;

  private final Device device;
  private final Frame frame;
  private final EscapeFilter sequences;
  private final Decoder standIns;

  /**
   * Right for lines of text, which is where tabs occur. A program that moves the cursor in other
   * ways knows from terminfo not to send tabs.
   */
  private int column;

  ScreenFormatter(Device device) {
    this.device = device;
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
      int every = PaperFormatter.tabColumns(device);
      for (int spaces = every - column % every; spaces > 0; spaces--) {
        put(SP, into);
      }
    } else {
      int bits = Symbol.bits(key);
      into.accept(bits > DEL ? bits : frame.encode(bits));
      if (sequences.awaitsColumn()) {
        column = Math.max(0, bits - SP);
      }
      sequences.put(standIns.read(bits), code -> follow(code, into));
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

  @Override
  public void restartAt(int actual) {
    column = actual;
    sequences.end(text -> {});
  }

  /** Only the distance counts, since the copy on our paper knows nothing of cursor addresses. */
  @Override
  public void carriageMoved(int from, int to) {
    column = to == 0 ? 0 : Math.max(0, column + to - from);
  }
}
