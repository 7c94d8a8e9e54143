package teleprinter.machine;

import static teleprinter.ascii.Ascii.DC2;
import static teleprinter.ascii.Ascii.DC4;
import static teleprinter.frame.Nanos.NEVER;
import static teleprinter.frame.Nanos.SECOND;

import teleprinter.ascii.Ascii;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.frame.Symbol;
import teleprinter.text.host.ProgramLines;

/** Follows each program that arrives, and reports the first sign that it is not whole. */
final class ProgramCheck {
  private static final String NAME = "The received program";
  private static final int ETX = 0x03;
  private static final int EOT = 0x04;

  /** After this much silence in the middle of a program, the user is warned. */
  private static final long SILENCE = 10 * SECOND;

  private enum Stage {
    /** No program has begun. */
    IDLE,
    /** DC2 or the first % has come, and no text since. */
    STARTING,
    TEXT,
    /** An end mark has come, but the far end may still cancel, or go on. */
    AT_END_MARK,
    /** DC4 has come. The far end may still cancel, but any text is another program. */
    STOPPED
  }

  private final Effects effects;
  private Device device;
  private final ProgramLines lines = new ProgramLines();
  private Stage stage = Stage.IDLE;
  private long line = 1;
  private long lineOfText = 1;
  private long count;
  private boolean needsEndMark;
  private boolean hasOpenPercent;
  private boolean lineHasText;
  private boolean damagedBeforeStart;
  private boolean reported;
  private long warnAt = NEVER;

  ProgramCheck(Device device, Effects effects) {
    this.device = device;
    this.effects = effects;
  }

  void configure(Device newDevice) {
    device = newDevice;
  }

  void heard(int symbol, int code, long now) {
    String objection = ProgramRules.objection(device, symbol, code);
    if (!objection.isEmpty()) {
      // A BREAK after the end is only the far end being switched off.
      if (symbol == Symbol.BREAK ? isOpen() : stage != Stage.IDLE) {
        fault(lineOfText, objection);
      }
      if (symbol != Symbol.BREAK) {
        stage = Stage.IDLE;
      }
      return;
    }
    // Blank leader has no parity bit, whatever the frame.
    boolean leader = symbol == Ascii.NUL && stage != Stage.TEXT;
    boolean damaged =
        Symbol.isDamaged(symbol) || (!leader && device.get(Keys.FRAME).hasParityError(symbol));
    boolean wasOpen = isOpen();
    follow(code);
    if (damaged && (wasOpen || isOpen())) {
      fault(line, "a character arrived damaged");
    }
    damagedBeforeStart |= damaged && !wasOpen && !isOpen();
    count++;
    warnAt = lacksEnd() ? now + SILENCE : NEVER;
  }

  private void follow(int code) {
    int ended = lines.put(code);
    line += ended;
    lineHasText &= ended == 0;
    if (code == DC2) {
      finish();
      begin();
      needsEndMark = true;
    } else if (code == DC4 && stage != Stage.IDLE) {
      stopped();
    } else if ((code == ETX || code == EOT) && stage == Stage.TEXT) {
      stage = Stage.AT_END_MARK;
    } else if (code > Ascii.SP && code != Ascii.DEL) {
      text(code == '%' && !lineHasText);
    }
  }

  private void text(boolean percent) {
    if (stage == Stage.IDLE || stage == Stage.STOPPED) {
      // With no DC2 to say where the program starts, the damaged character may have been its first.
      boolean suspect = damagedBeforeStart;
      begin();
      if (suspect) {
        fault(line, "a character arrived damaged");
      }
    }
    if (!percent) {
      stage = Stage.TEXT;
    } else if (stage == Stage.TEXT) {
      stage = Stage.AT_END_MARK;
      hasOpenPercent = false;
    } else {
      stage = Stage.STARTING;
      needsEndMark = true;
      hasOpenPercent = true;
    }
    lineHasText = true;
    lineOfText = line;
  }

  private void stopped() {
    if (hasOpenPercent && isOpen() && !reported) {
      effects.notice(
          Notice.warning(
              NAME
                  + " began with %, but DC4 ended it at line "
                  + lineOfText
                  + " with no closing %. If the far end was reset, the program is cut off. Check"
                  + " its end."));
    }
    stage = Stage.STOPPED;
  }

  /** Lines are counted on from any earlier program, as they are in the text copy. */
  private void begin() {
    stage = Stage.STARTING;
    needsEndMark = false;
    hasOpenPercent = false;
    lineHasText = false;
    damagedBeforeStart = false;
    reported = false;
    lineOfText = line;
  }

  private boolean isOpen() {
    return stage == Stage.STARTING || stage == Stage.TEXT;
  }

  private boolean lacksEnd() {
    return needsEndMark && isOpen();
  }

  /** Part of what the far end sent is missing, for this cause. */
  void missed(String cause) {
    if (isOpen()) {
      fault(lineOfText, cause);
    }
  }

  /** Returns when to be called again. */
  long advance(long now) {
    if (now >= warnAt) {
      warnAt = NEVER;
      if (lacksEnd() && !reported) {
        effects.notice(
            Notice.warning(
                NAME
                    + " has stopped at line "
                    + lineOfText
                    + ", before its end. Check the far end."));
      }
    }
    return warnAt;
  }

  /** No more of this program will come. */
  void finish() {
    if (lacksEnd()) {
      fault(lineOfText, "it ended with neither DC4 nor %, so it is cut off");
    }
  }

  private void fault(long where, String cause) {
    if (!reported) {
      reported = true;
      effects.ended(new JobResult("the received program", JobResult.End.INCOMPLETE, count, cause));
      effects.notice(
          Notice.fault(
              NAME
                  + " is not sound at line "
                  + where
                  + ": "
                  + cause
                  + ". All that came is kept, but do not use it. Have it sent again, into another"
                  + " file."));
    }
  }
}
