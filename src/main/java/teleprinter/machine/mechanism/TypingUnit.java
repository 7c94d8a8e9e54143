package teleprinter.machine.mechanism;

import static teleprinter.ascii.Ascii.BEL;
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

import org.jspecify.annotations.Nullable;
import teleprinter.ascii.Typewheel;
import teleprinter.code.Code;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.machine.Effects;
import teleprinter.machine.Motion;
import teleprinter.machine.layout.PaperFormatter;
import teleprinter.paper.Paper;
import teleprinter.paper.Strike;
import teleprinter.text.host.EscapeFilter;

/**
 * Turns codes into ink and motion.
 *
 * <p>X3.4-1986 does not define the right margin. Here, a full line leaves the active position just
 * past its end. A BS then returns to the last character, and a line feed takes the place of a
 * pending wrap.
 */
public final class TypingUnit {
  private final Paper paper;
  private final Effects effects;
  private final Carriage carriage = new Carriage();

  private final char[] run = new char[Paper.MOST_COLUMNS];
  private Device device;
  private char[] glyphs = new char[0];
  private int columns;
  private int bellColumn;
  private int marginBellColumn;
  private Keys.Margin margin = Keys.Margin.PILE_UP;
  private int lineSpacing;
  private boolean feedReturns;
  private boolean returnFeeds;
  private long cycleTime;
  private long columnTime;

  /**
   * The time as the mechanism sees it. Codes are at least one cycle apart on this clock, however
   * fast we run.
   */
  private long shaftTime;

  private long lastCodeAt;
  private boolean afterEscape;

  /** For a device with a screen, whose paper is only a log of the text. */
  private @Nullable EscapeFilter sequences;

  public TypingUnit(Device device, Paper paper, Effects effects) {
    this.device = device;
    this.paper = paper;
    this.effects = effects;
    configure(device);
  }

  public void configure(Device newDevice) {
    device = newDevice;
    sequences =
        device.get(Keys.SCREEN)
            ? new EscapeFilter(EscapeFilter.Keeps.NONE, device.get(Keys.CURSOR_ADDRESS))
            : null;
    columns = device.get(Keys.COLUMNS);
    margin = device.get(Keys.MARGIN);
    bellColumn = device.get(Keys.BELL_COLUMN);
    marginBellColumn = device.get(Keys.MARGIN_BELL_COLUMN);
    lineSpacing = device.get(Keys.LINE_SPACING);
    Code code = Code.of(device);
    feedReturns = device.get(Keys.NEWLINE) || code.returnsOnFeed();
    returnFeeds = code.feedsOnReturn();
    cycleTime = device.cycleTime();
    boolean misprints = device.get(Keys.CARRIAGE_TRAVEL) && device.get(Keys.CATCH_UP_SPEED) == 0;
    columnTime = misprints ? device.get(Keys.RETURN_MS) * MILLISECOND / columns : 0;
    Typewheel wheel = device.typewheel();
    glyphs = new char[DEL + 1];
    for (int ascii = SP; ascii < DEL; ascii++) {
      boolean foldedSymbol = wheel.fold(ascii) != wheel.foldLetter(ascii);
      glyphs[ascii] = foldedSymbol && !device.get(Keys.FOLD_SYMBOLS) ? 0 : wheel.glyph(ascii);
    }
    paper.setReversible(device.get(Keys.REVERSE_FEED));
  }

  public int column() {
    return carriage.column();
  }

  public void execute(int code, long now) {
    if (sequences == null) {
      obey(code, now);
    } else {
      sequences.put(code, text -> obey(text, now));
    }
  }

  private void obey(int code, long now) {
    turnShaft(now);
    if (afterEscape && code != NUL && code != DEL) {
      afterEscape = false;
      if (PaperFormatter.escapedFeed(code) != 0) {
        feed(PaperFormatter.escapedFeed(code));
        return;
      }
    }
    switch (code) {
      case BEL -> effects.moved(Motion.BELL);
      case BS -> backspace();
      case HT -> horizontalTab();
      case LF -> feedDown(lineSpacing);
      case VT -> feedToStop(device.get(Keys.TAB_LINES));
      case FF -> feedToStop(device.get(Keys.FORM_LINES));
      case CR -> {
        carriageReturn();
        if (returnFeeds) {
          feed(2 * lineSpacing);
        }
      }
      case ESC -> afterEscape = device.get(Keys.REVERSE_FEED);
      default -> {
        if (glyphs[code] != 0) {
          print(glyphs[code]);
        }
      }
    }
  }

  /**
   * The end of the run of printing characters that begins at {@code start} and reaches neither a
   * bell nor the margin.
   */
  int plainUpTo(short[] symbols, int start, int end) {
    if (afterEscape || sequences != null || !carriage.isSettled(shaftTime)) {
      return start;
    }
    int column = carriage.column();
    int stop = bellColumn > column ? Math.min(columns, bellColumn) : columns;
    if (marginBellColumn > column) {
      stop = Math.min(stop, marginBellColumn);
    }
    int last = Math.min(end, start + stop - 1 - column);
    int at = start;
    for (char[] shapes = glyphs, into = run; at < last; at++) {
      int symbol = symbols[at];
      char glyph = shapes[symbol & DEL];
      if (glyph == 0 || symbol > 0xFF) {
        break;
      }
      into[at - start] = glyph;
    }
    return at;
  }

  /** Prints the first of the bytes that {@link #plainUpTo} has just allowed. */
  void printRun(int count, long now) {
    turnShaft(now);
    shaftTime += (count - 1) * cycleTime;
    int column = carriage.column();

    paper.strikeAll(column, run, count);
    effects.struckAll(column, run, count);
    carriage.moveTo(column + count);
  }

  /** Prints the mark of a damaged character. */
  void substitute(long now) {
    turnShaft(now);
    afterEscape = false;
    print(Strike.SUBSTITUTE);
  }

  private void turnShaft(long now) {
    shaftTime += Math.max(cycleTime, now - lastCodeAt);
    lastCodeAt = now;
  }

  private void print(char glyph) {
    if (carriage.column() >= columns && margin == Keys.Margin.WRAP) {
      newLine();
    }
    int column = Math.min(carriage.landing(shaftTime), columns - 1);
    if (glyph != ' ') {
      paper.strike(column, glyph);
    }
    effects.struck(column, glyph);
    advanceTo(carriage.column() + 1);
  }

  private void advanceTo(int target) {
    int from = carriage.column();
    int to = Math.min(target, columns);
    carriage.moveTo(to);
    if ((from < bellColumn && to >= bellColumn)
        || (from < marginBellColumn && to >= marginBellColumn)) {
      effects.moved(Motion.BELL);
    }
    if (to == columns && margin == Keys.Margin.AUTO_RETURN) {
      newLine();
    }
  }

  private void backspace() {
    if (device.get(Keys.BACKSPACE)) {
      carriage.moveTo(Math.max(0, carriage.column() - 1));
    }
  }

  private void horizontalTab() {
    int every = device.get(Keys.TAB_COLUMNS);
    if (every > 0) {
      advanceTo((carriage.column() / every + 1) * every);
    }
  }

  private void carriageReturn() {
    if (carriage.column() > 0) {
      effects.moved(Motion.RETURN);
    }
    carriage.startReturn(shaftTime + cycleTime, columnTime);
  }

  private void newLine() {
    carriageReturn();
    feed(2 * lineSpacing);
  }

  /** Feeds to the next line that is a multiple of {@code every} on its form, or the next form. */
  private void feedToStop(int every) {
    if (every == 0) {
      return;
    }
    int form = device.get(Keys.FORM_LINES) > 0 ? device.get(Keys.FORM_LINES) : every;
    int line = (int) (paper.activeLine() % form);
    feedDown(Math.min((line / every + 1) * every, form) - line);
  }

  private void feedDown(int lines) {
    boolean wrapPending = margin == Keys.Margin.WRAP && carriage.column() >= columns;
    if (wrapPending || feedReturns) {
      carriageReturn();
    }
    feed(2 * lines);
  }

  private void feed(int halfLines) {
    paper.feed(halfLines);
    effects.fed(halfLines);
  }
}
