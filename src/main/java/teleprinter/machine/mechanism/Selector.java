package teleprinter.machine.mechanism;

import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.ENQ;
import static teleprinter.ascii.Ascii.LF;

import java.util.function.IntConsumer;
import teleprinter.ascii.Ascii;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.frame.Symbol;
import teleprinter.machine.Effects;
import teleprinter.machine.Motion;
import teleprinter.machine.layout.CrLfFilter;
import teleprinter.machine.rules.LineRules;
import teleprinter.paper.Paper;
import teleprinter.text.host.ProgramLines;

/**
 * Gives each symbol, when its turn to print comes, to the punch, the answerback and the typing
 * unit.
 */
public final class Selector {
  /** The tape punch, as the selector uses it. */
  public interface Punch {
    /** Offers a row to the punch. */
    void copy(int symbol, int code);

    /** Whether the punch needs to be offered printing characters at present. */
    boolean isWatching();
  }

  private final TypingUnit typing;
  private final Punch punch;
  private final Effects effects;
  private final IntConsumer asked;
  private final CrLfFilter lineEnds = new CrLfFilter();
  private final ProgramLines programLines = new ProgramLines();
  private LineRules rules;
  private boolean substitutes;
  private boolean returnFeeds;
  private boolean printing = true;

  /** {@code asked} is given each ENQ. */
  public Selector(LineRules rules, Paper paper, Punch punch, IntConsumer asked, Effects effects) {
    typing = new TypingUnit(rules.device, paper, effects);

    this.punch = punch;
    this.asked = asked;
    this.effects = effects;
    configure(rules);
  }

  public void configure(LineRules changed) {
    rules = changed;
    Device device = rules.device;
    substitutes = device.get(Keys.PARITY_ERRORS) == Keys.ParityErrors.SUBSTITUTE;
    returnFeeds =
        device.get(Keys.RECEIVED_CR) == Keys.ReceivedCr.NEWLINE && !rules.code.feedsOnReturn();
    typing.configure(device);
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
      effects.moved(Motion.CHATTER);
      return 0;
    }

    int before = typing.column();
    punch(symbol, code);
    if (code == ENQ && !rules.binary) {
      asked.accept(symbol);
    }
    if (printing) {
      type(symbol, code, time);
    }
    return Math.max(0, before - typing.column());
  }

  /** The end of the run of ordinary printing characters that begins at {@code start}. */
  public int plainUpTo(short[] symbols, int start, int end) {
    return printing && !substitutes && !returnFeeds && !rules.programs
        ? typing.plainUpTo(symbols, start, end)
        : start;
  }

  /** Prints and punches a run that {@link #plainUpTo} has found. */
  public void selectRun(short[] symbols, int start, int count, long time) {
    if (punch.isWatching()) {
      for (int i = start; i < start + count; i++) {
        punch.copy(symbols[i], Ascii.code(symbols[i]));
      }
    }
    typing.printRun(count, time);
  }

  private void type(int symbol, int code, long time) {
    if (substitutes
        && (Symbol.isDamaged(symbol) || (!rules.binary && rules.frame.hasParityError(symbol)))) {
      typing.substitute(time);
    } else if (rules.programs) {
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
  public void punch(int symbol, int code) {
    if ((symbol & Symbol.BREAK) == 0) {
      punch.copy(symbol, code);
    }
  }
}
