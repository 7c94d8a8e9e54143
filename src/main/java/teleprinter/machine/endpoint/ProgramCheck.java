package teleprinter.machine.endpoint;

import static teleprinter.ascii.Ascii.DC2;
import static teleprinter.ascii.Ascii.DC4;
import static teleprinter.frame.Nanos.NEVER;
import static teleprinter.frame.Nanos.SECOND;

import java.util.function.Supplier;
import teleprinter.ascii.Ascii;
import teleprinter.frame.Symbol;
import teleprinter.machine.Effects;
import teleprinter.machine.JobResult;
import teleprinter.machine.Notice;
import teleprinter.machine.endpoint.ProgramStage.Event;
import teleprinter.machine.rules.LineRules;
import teleprinter.text.host.ProgramLines;

/** Follows each program that arrives, and reports the first sign that it is not whole. */
final class ProgramCheck {
  private static final String NAME = "The received program";
  private static final int ETX = 0x03;
  private static final int EOT = 0x04;

  /** After this much silence in the middle of a program, the user is warned. */
  private static final long SILENCE = 10 * SECOND;

  /** A far end that was reset says so within this time of its DC4. */
  private static final long TIME_TO_CANCEL = SECOND;

  private final Effects effects;
  private final Supplier<LineRules> rules;
  private final ProgramLines lines = new ProgramLines();
  private ProgramStage stage = ProgramStage.IDLE;
  private long line = 1;
  private long lineOfText = 1;
  private long count;
  private boolean needsEndMark;
  private boolean hasOpenPercent;

  /** The last text was a % that came after a program, and had no % to close. */
  private boolean endsInLonePercent;

  /** How many printing characters the present line has, and the last of them. */
  private int lineLength;

  private int lastCharacter;
  private boolean inComment;

  /** We have sent a program, and the far end has begun none of its own since. */
  private boolean reply;

  private boolean damagedBeforeStart;
  private boolean reported;
  private long warnAt = NEVER;

  ProgramCheck(Supplier<LineRules> rules, Effects effects) {
    this.rules = rules;
    this.effects = effects;
  }

  /** We have begun to send a program. */
  void expectReply() {
    finish();
    stage = stage.after(Event.OUR_PROGRAM);
    reply = true;
  }

  boolean isReply() {
    return reply;
  }

  /** With {@code sending}, a program of ours is under way, and this may be its echo. */
  void heard(int symbol, int code, boolean sending, long now) {
    String objection = rules.get().objection(symbol, code);
    if (!objection.isEmpty()) {
      // A BREAK after the end is only the far end being switched off.
      if (symbol == Symbol.BREAK ? stage.isOpen() : stage != ProgramStage.IDLE) {
        fault(lineOfText, objection);
      }
      if (symbol != Symbol.BREAK) {
        stage = stage.after(Event.CANCEL_CODE);
      }
      return;
    }
    // Blank leader has no parity bit, whatever the frame.
    boolean leader = symbol == Ascii.NUL && stage != ProgramStage.TEXT;
    boolean damaged =
        Symbol.isDamaged(symbol) || (!leader && rules.get().frame.hasParityError(symbol));
    boolean wasOpen = stage.isOpen();
    follow(code, sending);
    if (damaged && (wasOpen || stage.isOpen())) {
      fault(line, "a character arrived damaged");
    }
    damagedBeforeStart |= damaged && !wasOpen && !stage.isOpen() && !reply;
    count++;
    warnAt = !lacksEnd() ? NEVER : now + (stage.isOpen() ? SILENCE : TIME_TO_CANCEL);
  }

  private void follow(int code, boolean sending) {
    int ended = lines.put(code);
    if (ended > 0) {
      endLine(sending);
    }
    line += ended;
    if (code == DC2) {
      begin();
      reply = false;
      stage = stage.after(Event.DC2);
      needsEndMark = true;
      lineLength = 0;
    } else if (code == DC4) {
      stage = stage.after(Event.DC4);
    } else if (code == ETX || code == EOT) {
      hasOpenPercent &= stage != ProgramStage.TEXT;
      stage = stage.after(Event.ETX_OR_EOT);
    } else if (code > Ascii.SP && code != Ascii.DEL) {
      inComment = code == ';' || (inComment && lineLength > 0);
      lastCharacter = code;
      lineLength++;
      if (stage.isOpen() || !reply) {
        text(code == '%' && lineLength == 1);
      }
    }
  }

  private void endLine(boolean sending) {
    boolean endsInPercent = lineLength > 0 && lastCharacter == '%';
    if (endsInPercent && lineLength == 1 && reply && stage == ProgramStage.IDLE) {
      text(true);
      // The echo of our own program is followed to its end, but not judged.
      reply = sending;
      reported |= sending;
    } else if (endsInPercent && lineLength > 1 && hasOpenPercent && !inComment) {
      fault(line, "it was cut off there, and starts again");
    }
    lineLength = 0;
    if (reply && !stage.isOpen()) {
      stage = stage.after(Event.OUR_PROGRAM);
    }
  }

  private void text(boolean percent) {
    if (stage == ProgramStage.IDLE || stage == ProgramStage.STOPPED) {
      // With no DC2 to say where the program starts, the damaged character may have been its first.
      boolean suspect = damagedBeforeStart;
      begin();
      if (suspect) {
        fault(line, "a character arrived damaged");
      }
    }
    endsInLonePercent = percent && !hasOpenPercent && stage == ProgramStage.TEXT;
    hasOpenPercent ^= percent;
    needsEndMark |= percent;
    stage =
        stage.after(
            !percent ? Event.TEXT : hasOpenPercent ? Event.OPENING_PERCENT : Event.CLOSING_PERCENT);
    lineOfText = line;
  }

  /** Lines are counted on from any earlier program, as they are in the text copy. */
  private void begin() {
    finish();
    needsEndMark = false;
    hasOpenPercent = false;
    damagedBeforeStart = false;
    reported = false;
    lineOfText = line;
  }

  private boolean lacksEnd() {
    return stage.isOpen() ? needsEndMark : stage == ProgramStage.STOPPED && hasOpenPercent;
  }

  /** Part of what the far end sent is missing, for this cause. */
  void missed(String cause) {
    if (stage.isOpen()) {
      fault(lineOfText, cause);
    }
  }

  /** Returns when to be called again. */
  long advance(long now) {
    if (now >= warnAt) {
      warnAt = NEVER;
      if (!stage.isOpen()) {
        finish();
      } else if (lacksEnd() && !reported) {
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
      fault(
          lineOfText,
          endsInLonePercent
              ? "it has a closing % but no opening one, so its start is missing"
              : stage.isOpen()
                  ? "it ended with neither DC4 nor %, so it is cut off"
                  : "DC4 ended it with no closing %, so it is cut off");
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
