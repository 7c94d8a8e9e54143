package teleprinter.machine.send;

import static teleprinter.frame.Nanos.MILLISECOND;

import teleprinter.frame.Symbol;
import teleprinter.machine.rules.Timing;

/** Keeps characters on a grid of time slots, so that late wake-ups do not add up to drift. */
final class Pacer {

  private static final long CATCH_UP = 100 * MILLISECOND;

  /**
   * Characters sent to make up lost time wait in the driver, where a DC3 cannot stop them. So on a
   * real port we make up only what the system's timer loses.
   */
  private final long catchUpOnWire;

  private long next;
  private boolean resting = true;

  Pacer(long catchUpOnWire) {
    this.catchUpOnWire = catchUpOnWire;
  }

  long next() {
    return next;
  }

  /** There was nothing to send in this slot, so the next character starts a new grid. */
  void rest() {
    resting = true;
  }

  /** Takes the slot that is due. */
  void take(int symbol, long now, Timing timing) {
    long slot = now;
    if (!resting && timing.wire() > 0) {
      slot = Math.max(next, now - catchUpOnWire);
    } else if (!resting && now - next <= CATCH_UP) {
      slot = next;
    }
    next = slot + timing.send();
    resting = false;
    if (symbol == Symbol.BREAK) {
      delayUntil(now + Symbol.breakTime(timing.wire()));
    }
  }

  void delayUntil(long time) {
    next = Math.max(next, time);
  }
}
