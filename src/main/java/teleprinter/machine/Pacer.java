package teleprinter.machine;

import static teleprinter.frame.Nanos.MILLISECOND;

import teleprinter.frame.Symbol;

/** Keeps characters on a grid of time slots, so that late wake-ups do not add up to drift. */
final class Pacer {
  /**
   * What we hurry onto a wire waits in the driver, where a DC3 cannot stop it. So no more is made
   * up than the 15.6 ms by which the timer of Windows wakes us late.
   */
  private static final long CATCH_UP_ON_WIRE = 17 * MILLISECOND;

  private static final long CATCH_UP = 100 * MILLISECOND;

  private long next;
  private boolean resting = true;

  long next() {
    return next;
  }

  /** There was nothing to send in this slot, so the next character starts a new grid. */
  void rest() {
    resting = true;
  }

  /** Takes the slot that is due. */
  void take(int symbol, long now, Timing timing) {
    boolean onGrid = !resting && now - next <= (timing.wire() > 0 ? CATCH_UP_ON_WIRE : CATCH_UP);
    next = (onGrid ? next : now) + timing.send();
    resting = false;
    if (symbol == Symbol.BREAK) {
      delayUntil(now + Symbol.breakTime(timing.wire()));
    }
  }

  void delayUntil(long time) {
    next = Math.max(next, time);
  }
}
