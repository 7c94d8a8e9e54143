package teleprinter.machine.layout;

import static teleprinter.ascii.Ascii.BS;
import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.ascii.Ascii.ESC;
import static teleprinter.ascii.Ascii.FF;
import static teleprinter.ascii.Ascii.HT;
import static teleprinter.ascii.Ascii.LF;
import static teleprinter.ascii.Ascii.NUL;
import static teleprinter.ascii.Ascii.SP;
import static teleprinter.ascii.Ascii.VT;
import static teleprinter.frame.Nanos.MILLISECOND;

import java.util.function.IntConsumer;
import teleprinter.ascii.Ascii;
import teleprinter.code.Code;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.frame.Frame;
import teleprinter.frame.SymbolQueue;
import teleprinter.text.CodeSource;

/**
 * Turns codes into what a printing terminal needs in order to print them in the right place. It
 * folds their case, wraps long lines, and adds fill while the carriage returns.
 */
public final class PaperFormatter implements TerminalFormatter {
  /** Real carriages return more slowly than their data sheets say, so a tenth more fill is sent. */
  private static final double SAFETY = 1.1;

  private static final int USUAL_TAB = 8;

  private final Device device;
  private final Code own;
  private final Frame frame;
  private final SymbolQueue out = new SymbolQueue();
  private final double fillsPerColumn;

  private int column;

  /**
   * The column for the next character. It is left of the carriage after a BS that the terminal
   * cannot do.
   */
  private int wanted;

  private int fillsOwed;
  private boolean afterEscape;

  /** {@code cycle} is the least time between characters at the terminal. */
  PaperFormatter(Device device, long cycle) {
    this.device = device;
    frame = device.get(Keys.FRAME);
    own = Code.of(device);
    boolean buffered = device.get(Keys.CATCH_UP_SPEED) > 0;
    fillsPerColumn =
        buffered
            ? 0
            : SAFETY
                * device.get(Keys.RETURN_MS)
                * MILLISECOND
                / device.get(Keys.COLUMNS)
                / (double) cycle;
  }

  @Override
  public void continueFrom(TerminalFormatter before) {
    restartAt(before.column());
    if (before instanceof PaperFormatter paper) {
      column = paper.column;
      fillsOwed = paper.fillsOwed;
    }
  }

  /** The columns that can be used without the terminal starting a line by itself. */
  public static int width(Device device) {
    return Math.max(
        1, device.get(Keys.COLUMNS) - (device.get(Keys.MARGIN) == Keys.Margin.AUTO_RETURN ? 1 : 0));
  }

  public static int tabColumns(Device device) {
    return device.get(Keys.TAB_COLUMNS) > 0 ? device.get(Keys.TAB_COLUMNS) : USUAL_TAB;
  }

  static int nextTab(Device device, int from) {
    int every = tabColumns(device);
    return Math.min(width(device), (from / every + 1) * every);
  }

  /** The half lines by which a Model 37 feeds when this code follows ESC; 0 for any other code. */
  public static int escapedFeed(int code) {
    return switch (code) {
      case '7' -> -2;
      case '8' -> -1;
      case '9' -> 1;
      default -> 0;
    };
  }

  @Override
  public void put(int key, IntConsumer into) {
    layOut(key);
    while (!out.isEmpty()) {
      into.accept(frame.encode(out.remove()));
    }
  }

  private void layOut(int code) {
    boolean escaped = afterEscape && escapedFeed(code) != 0;
    afterEscape =
        code == ESC ? device.get(Keys.REVERSE_FEED) : afterEscape && (code == NUL || code == DEL);
    if (escaped) {
      emit(code);
      return;
    }
    switch (code) {
      case CodeSource.LINE_END -> newLine();
      case CR -> carriageReturn();
      case LF, VT, FF -> feed(code);
      case BS -> backspace();
      case HT -> {
        for (int spaces = nextTab(device, wanted) - wanted; spaces > 0; spaces--) {
          print(SP);
        }
      }
      default -> {
        if (Ascii.isSpacing(code)) {
          print(code);
        } else {
          emit(code);
        }
      }
    }
  }

  @Override
  public int column() {
    return wanted;
  }

  /** The symbols that were dropped may have included the fill for a return. */
  @Override
  public void restartAt(int actual) {
    column = actual;
    wanted = actual;
    fillsOwed = actual == 0 ? fillsFor(device.get(Keys.COLUMNS)) : 0;
  }

  @Override
  public void carriageMoved(int from, int to) {
    if (to < column) {
      fillsOwed = fillsFor(column - to);
    }
    column = to;
    wanted = to;
  }

  private void print(int code) {
    if (wanted >= width(device)) {
      newLine();
    }
    if (wanted < column && code == SP) {
      // A host erases with BS SP BS. The space prints nothing, so no carriage return is spent on
      // it.
      wanted++;
      return;
    }
    if (wanted < column) {
      int target = wanted;
      carriageReturn();
      while (wanted < target) {
        print(SP);
      }
    }
    fill(fillsOwed);
    emit(own.forPrinter(code));
    wanted = ++column;
  }

  private void backspace() {
    if (wanted == 0) {
      return;
    }
    wanted--;
    if (device.get(Keys.BACKSPACE)) {
      emit(BS);
      column--;
    }
  }

  private void newLine() {
    own.lineEnd().forEach(this::layOut);
    // A sequence without CR is for a machine that returns by itself.
    wanted = 0;
    column = 0;
    fill(fillsOwed);
  }

  private void carriageReturn() {
    emit(CR);
    returned();
  }

  private static boolean feeds(Device device, int code) {
    return code == LF
        || (code == VT && device.get(Keys.TAB_LINES) > 0)
        || (code == FF && device.get(Keys.FORM_LINES) > 0);
  }

  /** Whether a code is a feed that also sends the carriage home from this column. */
  static boolean returnsCarriage(Device device, int code, int from) {
    boolean wrapPending =
        device.get(Keys.MARGIN) == Keys.Margin.WRAP && from >= device.get(Keys.COLUMNS);
    return feeds(device, code) && (wrapPending || device.get(Keys.NEWLINE));
  }

  private void feed(int code) {
    emit(code);
    if (returnsCarriage(device, code, column)) {
      returned();
    }
    if (feeds(device, code)) {
      fill(device.get(Keys.LINE_FEED_FILL));
    }
  }

  private void returned() {
    fillsOwed = Math.max(fillsOwed, fillsFor(column));
    column = 0;
    wanted = 0;
  }

  private int fillsFor(int columns) {
    return (int) Math.ceil(columns * fillsPerColumn);
  }

  private void fill(int count) {
    for (int i = 0; i < count; i++) {
      emit(Code.fillOf(device));
    }
  }

  /** Every character takes time in which the carriage can travel, so an LF counts as fill too. */
  private void emit(int code) {
    out.add(code);
    fillsOwed = Math.max(0, fillsOwed - 1);
  }
}
