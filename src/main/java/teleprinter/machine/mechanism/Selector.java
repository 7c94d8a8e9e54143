package teleprinter.machine.mechanism;

import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.ENQ;
import static teleprinter.ascii.Ascii.LF;

import java.util.function.IntConsumer;
import teleprinter.code.Code;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.frame.Frame;
import teleprinter.frame.Symbol;
import teleprinter.machine.layout.CrLfFilter;
import teleprinter.paper.Paper;
import teleprinter.text.host.ProgramLines;

/**
 * Gives each symbol, when its turn to print comes, to the punch, the answerback and the typing
 * unit.
 */
public final class Selector {
  /** The tape punch, as the selector uses it. */
  public interface Punch {
    /** Offers a row to the punch. In binary data, DC2 and DC4 are rows like any other. */
    void copy(int symbol, boolean binary);

    /** Whether the punch needs to be offered printing characters at present. */
    boolean isWatching();
  }

  private final TypingUnit typing;
  private final Punch punch;
  private final MechanismEvents events;
  private final IntConsumer asked;
  private final CrLfFilter lineEnds = new CrLfFilter();
  private final ProgramLines programLines = new ProgramLines();
  private Frame frame;

  private boolean hasControls;
  private boolean substitutes;
  private boolean returnFeeds;
  private boolean program;
  private boolean binary;
  private boolean printing = true;

  /** {@code asked} is given each ENQ. */
  public Selector(
      Device device, Paper paper, Punch punch, IntConsumer asked, MechanismEvents events) {
    typing = new TypingUnit(device, paper, events);

    this.punch = punch;
    this.asked = asked;
    this.events = events;
    configure(device, false);
  }

  public void configure(Device device, boolean newBinary) {
    binary = newBinary;
    frame = device.get(Keys.FRAME);
    substitutes = device.get(Keys.PARITY_ERRORS) == Keys.ParityErrors.SUBSTITUTE;
    returnFeeds =
        device.get(Keys.RECEIVED_CR) == Keys.ReceivedCr.NEWLINE && !Code.of(device).feedsOnReturn();
    program = device.transfersPrograms();
    typing.configure(device);

    hasControls = Code.of(device).hasDeviceControls();
  }

  public void setPrinting(boolean on) {
    printing = on;
  }

  public boolean isPrinting() {
    return printing;
  }

  public int column() {
    return typing.column();
  }

  /** Returns how many columns the carriage went back, which a buffered machine waits for. */
  int select(int symbol, int code, long time) {
    if ((symbol & Symbol.BREAK) != 0) {
      events.chattered();
      return 0;
    }

    int before = typing.column();
    punch(symbol);
    if (code == ENQ && !binary) {
      asked.accept(symbol);
    }
    if (printing) {
      type(symbol, code, time);
    }
    return Math.max(0, before - typing.column());
  }

  /** The end of the run of ordinary printing characters that begins at {@code start}. */
  public int plainUpTo(short[] symbols, int start, int end) {
    return printing && !substitutes && !returnFeeds && !program
        ? typing.plainUpTo(symbols, start, end)
        : start;
  }

  /** Prints and punches a run that {@link #plainUpTo} has found. */
  public void selectRun(short[] symbols, int start, int count, long time) {
    if (punch.isWatching()) {
      for (int i = start; i < start + count; i++) {
        punch.copy(symbols[i], binary);
      }
    }
    typing.printRun(count, time);
  }

  private void type(int symbol, int code, long time) {
    if (substitutes && (Symbol.isDamaged(symbol) || (!binary && frame.hasParityError(symbol)))) {
      typing.substitute(time);
    } else if (program) {
      typeProgram(code, time);
    } else if (!returnFeeds) {
      typing.execute(code, time);
    } else if (!lineEnds.isSpent(code)) {
      typing.execute(code, time);
      if (code == CR) {
        typing.execute(LF, time);
      }
    }
  }

  private void typeProgram(int code, long time) {
    for (int ended = programLines.put(code); ended > 0; ended--) {
      typing.execute(CR, time);
      typing.execute(LF, time);
    }
    if (!ProgramLines.isLineEnd(code)) {
      typing.execute(code, time);
    }
  }

  /**
   * Offers a symbol to the punch. This is done even for a symbol that is not printed, so that the
   * tape is whole.
   */
  public void punch(int symbol) {
    if ((symbol & Symbol.BREAK) == 0) {
      punch.copy(symbol, binary || !hasControls);
    }
  }
}
