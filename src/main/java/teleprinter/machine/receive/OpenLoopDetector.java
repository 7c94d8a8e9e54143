package teleprinter.machine.receive;

import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.NEVER;
import static teleprinter.frame.Nanos.SECOND;

import java.util.function.LongConsumer;
import teleprinter.advice.Message;
import teleprinter.frame.Symbol;

/**
 * Tells a press of BREAK from a machine that is switched off. Both open the loop, which a port
 * shows as BREAKs or as blanks, so only the end of it can tell.
 */
final class OpenLoopDetector {
  /** Open for this long, it is no key. */
  private static final long LONGEST_BREAK = 2 * SECOND;

  /** Three characters at 45 baud. */
  private static final long SILENCE = 600 * MILLISECOND;

  private final LongConsumer broke;
  private final ReceiverEvents events;
  private long characterTime;
  private int count;
  private long first;
  private long last;
  private int echoesMissed;
  private boolean sawBreak;
  private boolean off;

  /** {@code broke} is given the time at which a press of BREAK has ended. */
  OpenLoopDetector(LongConsumer broke, ReceiverEvents events) {
    this.broke = broke;
    this.events = events;
  }

  void setCharacterTime(long time) {
    characterTime = time;
  }

  /** A BREAK or a blank came. {@code forEcho} is true if something else of ours was due instead. */
  void opened(int symbol, boolean forEcho, long now) {
    first = count++ == 0 ? now : first;
    last = now;
    sawBreak |= symbol == Symbol.BREAK;
    echoesMissed += forEcho ? 1 : 0;
    if (!off && count > 2 && Math.max(now - first, count * characterTime) >= LONGEST_BREAK) {
      off = true;
      events.warn(
          Message.of(
              "The loop is open: only BREAKs or blanks are coming. Printing waits until they stop."
                  + " Unless blank tape is running, switch the machine on, and check the loop's"
                  + " wires and its supply."));
    }
  }

  /** Something else came, or nothing for a while. */
  void closed(long now) {
    // One blank may be only a bad echo.
    boolean pressed = !off && (sawBreak || echoesMissed > 1);
    if (off) {
      events.inform(Message.of("The loop has closed, and printing goes on."));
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

  /** Whether what we sent now would be lost. One blank is only fill. */
  boolean isOpen() {
    return sawBreak || count > 1;
  }
}
