package teleprinter.machine;

import static teleprinter.ascii.Ascii.DC2;
import static teleprinter.ascii.Ascii.DC4;
import static teleprinter.ascii.Ascii.NUL;

import java.util.function.Supplier;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.device.Keys;
import teleprinter.failure.Words;
import teleprinter.frame.Symbol;
import teleprinter.machine.mechanism.Selector;
import teleprinter.machine.rules.LineRules;
import teleprinter.tape.PunchedTape;

/** The tape punch. While it is on, it copies all eight bits of all that the printer receives. */
public final class TapePunch {
  private final Supplier<LineRules> rules;
  private final Effects effects;
  private PunchedTape tape = new PunchedTape();
  private boolean on;
  private boolean switchedOnByHand;
  private boolean awaitsDc2;

  // While the user wants a tape, these show whether a DC4 inside binary data has cut it short.
  private final BinaryEvidence punchedRows = new BinaryEvidence();
  private final BinaryEvidence missedRows = new BinaryEvidence();
  private boolean wanted;
  private boolean cutUnasked;
  private long cutAt = -1;
  private long missed;

  TapePunch(Supplier<LineRules> rules, Effects effects) {
    this.rules = rules;
    this.effects = effects;
  }

  /** The ON and OFF buttons. */
  public void setOn(boolean newOn) {
    on = newOn;
    switchedOnByHand = newOn;
    wanted = newOn;
    awaitsDc2 = false;
  }

  /** Leaves the punch off, for the far end to start with DC2. */
  public void awaitDc2() {
    setOn(false);
    wanted = true;
    awaitsDc2 = true;
  }

  /** Whether the first DC2 since {@link #awaitDc2} has yet to come. */
  boolean awaitsDc2() {
    return awaitsDc2;
  }

  public boolean isOn() {
    return on;
  }

  /** The B.SP button: back one row, so that RUB OUT can punch over it. */
  public void backspace() {
    tape.backspace();
  }

  /** The REL button: frees the tape, and it is pulled on to the end of what is punched. */
  public void release() {
    while (tape.position() < tape.length()) {
      tape.punch(NUL);
    }
  }

  public void feedLeader(int rows) {
    release();
    for (int i = 0; i < rows; i++) {
      punch(NUL);
    }
  }

  /** Takes out what has been punched, and starts a new tape. */
  public PunchedTape tearOff() {
    PunchedTape torn = tape;
    tape = new PunchedTape();
    return torn;
  }

  /** Takes over the tape of another punch. */
  public void load(PunchedTape other) {
    tape = other;
  }

  public PunchedTape tape() {
    return tape;
  }

  Selector.Punch input() {
    return new Selector.Punch() {
      @Override
      public void copy(int symbol, int code) {
        TapePunch.this.copy(symbol, code);
      }

      @Override
      public boolean isWatching() {
        return on || wanted;
      }
    };
  }

  private void copy(int symbol, int code) {
    boolean obeys =
        (code == DC2 || code == DC4)
            && rules.get().deviceControls
            && rules.get().device.get(Keys.PUNCH_CONTROL);
    if (!on) {
      on = obeys && code == DC2;
      awaitsDc2 &= !on;
      if (wanted && cutAt >= 0 && !on) {
        missed++;
        missedRows.add(Symbol.bits(symbol));
      }
    } else if (obeys && code == DC4) {
      if (rules.get().device.get(Keys.PUNCH_DC4)) {
        punch(symbol);
      }
      if (switchedOnByHand) {
        effects.advise(
            Notice.Kind.WARNING,
            Message.of(
                "A DC4 switched the punch off after "
                    + Words.count(tape.length(), "row")
                    + ". To punch a binary tape whole, ",
                Cure.Plain.RECEIVE_BINARY,
                "."));
      }
      cutUnasked |= switchedOnByHand;
      if (wanted && cutAt < 0) {
        cutAt = tape.length();
      }
      on = false;
      switchedOnByHand = false;
    } else {
      punchedRows.add(Symbol.bits(symbol));
      punch(symbol);
    }
  }

  /** The line was lost while this many characters were still waiting to be punched. */
  void lineLost(int waiting) {
    long rows = tape.length() + waiting;
    if (on && rows > 0) {
      effects.notice(
          Notice.warning(
              "The line was lost after "
                  + Words.count(rows, "row")
                  + " of the tape in the punch, so rows may be missing there. If so, have it sent"
                  + " again."));
    }
  }

  /**
   * Ends the run. The punch cannot know how long a tape should be, so it reports a failure only if
   * it missed rows.
   */
  void finish() {
    if (missedRows.isBinary() || (cutUnasked && punchedRows.isBinary() && missedRows.hasData())) {
      String cause =
          "a DC4 in binary data switched the punch off after "
              + Words.count(cutAt, "row")
              + ", and "
              + Words.count(missed, "row")
              + " came while it was off";
      effects.ended(new JobResult("the punched tape", JobResult.End.INCOMPLETE, cutAt, cause));
      effects.advise(
          Notice.Kind.FAULT,
          Message.of(
              "The punched tape is not whole: " + cause + ". ",
              Cure.Plain.RECEIVE_BINARY,
              ", and have it sent again."));
    }
  }

  void punch(int symbol) {
    tape.punch(Symbol.bits(symbol));
    effects.moved(Motion.PUNCH);
  }
}
