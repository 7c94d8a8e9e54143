package teleprinter.demo;

import static teleprinter.frame.Nanos.NEVER;

import teleprinter.station.Clock;

/**
 * Simulated time that can be held, and rushed from one deadline to the next. The station meets the
 * same deadlines either way, so nothing that is printed depends on the pace.
 */
final class DemoClock implements Clock {
  private final Clock source;
  private long offset;
  private boolean held;
  private long heldAt;
  private boolean rushing;

  /** By the source's time. */
  private long wakeAt = NEVER;

  DemoClock(Clock source) {
    this.source = source;
  }

  @Override
  public long now() {
    return held ? heldAt : source.now() + offset;
  }

  @Override
  public void awaitUntil(long deadline) {
    if (!held) {
      source.awaitUntil(deadline == NEVER ? NEVER : deadline - offset);
    } else if (rushing && deadline != NEVER) {
      heldAt = Math.max(heldAt, deadline);
    } else if (deadline > heldAt) {
      source.awaitUntil(wakeAt);
    }
  }

  /** Stops the time here. After {@code patience}, which may be NEVER, the hold is overdue. */
  void hold(long time, long patience) {
    held = true;
    heldAt = time;
    rushing = false;
    wakeAt = patience == NEVER ? NEVER : source.now() + patience;
  }

  boolean isOverdue() {
    return held && source.now() >= wakeAt;
  }

  void rushFrom(long time) {
    hold(time, NEVER);
    rushing = true;
  }

  void release() {
    if (held) {
      offset = heldAt - source.now();
    }
    held = false;
  }
}
