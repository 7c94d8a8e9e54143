package teleprinter.machine.receive;

import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.NEVER;
import static teleprinter.frame.Nanos.SECOND;
import static teleprinter.machine.Notice.Kind.INFO;
import static teleprinter.machine.Notice.Kind.WARNING;

import java.util.function.LongConsumer;
import teleprinter.advice.Message;
import teleprinter.frame.Symbol;
import teleprinter.machine.Effects;

/**
 * Tells a press of the BREAK key from a machine that is switched off. Both open the loop, which a
 * port reports as BREAKs or as blanks. The only difference is how long the loop stays open.
 */
final class OpenLoopDetector {
  /** A loop that stays open for this long is not a press of the BREAK key. */
  private static final long LONGEST_BREAK = 2 * SECOND;

  /**
   * After this much silence, which is over three characters at 45 baud, the loop counts as closed.
   */
  private static final long SILENCE = 600 * MILLISECOND;

  private final LongConsumer broke;
  private final Effects effects;
  private long characterTime;
  private int count;
  private long first;
  private long last;
  private int echoesMissed;
  private boolean sawBreak;
  private boolean off;

  /** {@code broke} is given the time at which a press of BREAK has ended. */
  OpenLoopDetector(LongConsumer broke, Effects effects) {
    this.broke = broke;
    this.effects = effects;
  }

  void setCharacterTime(long time) {
    characterTime = time;
  }

  /**
   * A BREAK or a blank arrived. {@code forEcho} is true if it came in place of the echo of a
   * character that we sent.
   */
  void opened(int symbol, boolean forEcho, long now) {
    if (count++ == 0) {
      first = now;
    }
    last = now;
    sawBreak |= symbol == Symbol.BREAK;
    echoesMissed += forEcho ? 1 : 0;
    if (!off && count > 2 && Math.max(now - first, count * characterTime) >= LONGEST_BREAK) {
      off = true;
      effects.advise(
          WARNING,
          Message.of(
              "The loop is open: only BREAKs or blanks are coming. Printing waits until they stop."
                  + " Unless blank tape is running, switch the machine on, and check the loop's"
                  + " wires and its supply."));
    }
  }

  /** The loop has closed: another character arrived, or nothing has for a while. */
  void closed(long now) {
    // One blank may be only a bad echo.
    boolean pressed = !off && (sawBreak || echoesMissed > 1);
    if (off) {
      effects.advise(INFO, Message.of("The loop has closed, and printing goes on."));
    }
    count = 0;
    echoesMissed = 0;
    sawBreak = false;
    off = false;
    if (pressed) {
      broke.accept(now);
    }
  }

  /** Returns when to be called again. */
  long advance(long now) {
    if (count > 0 && now >= last + SILENCE) {
      closed(now);
    }
    return count > 0 ? last + SILENCE : NEVER;
  }

  /** Whether anything that we sent now would be lost. A single blank is only fill. */
  boolean isOpen() {
    return sawBreak || count > 1;
  }
}
