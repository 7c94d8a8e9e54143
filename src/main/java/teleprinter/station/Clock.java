package teleprinter.station;

import static teleprinter.frame.Nanos.NEVER;
import static teleprinter.frame.Nanos.SECOND;

import java.util.concurrent.locks.LockSupport;
import teleprinter.machine.Speed;

/**
 * Real or simulated time, in nanoseconds from the clock's start. Only one thread may use a clock.
 */
public interface Clock {
  long now();

  /** Waits until a deadline, or until the thread is unparked. It may return early. */
  void awaitUntil(long deadline);

  /** Waits for this long, or until the thread is interrupted. */
  default void sleep(long nanos) {
    long deadline = now() + nanos;
    while (now() < deadline && !Thread.currentThread().isInterrupted()) {
      awaitUntil(deadline);
    }
  }

  /** Makes time pass at this multiple of the clock's own speed. The instant clock ignores it. */
  default void setPace(double multiple) {}

  /** Real time. */
  static Clock real() {
    return scaled(1);
  }

  /**
   * A clock that shows a simulation at a chosen speed. In the simulation, one character takes
   * {@code cycle}.
   */
  static Clock at(Speed speed, long cycle) {
    if (speed.equals(Speed.MAX)) {
      return instant();
    }
    return speed.equals(Speed.REAL)
        ? real()
        : scaled(speed.charactersPerSecond() * (double) cycle / SECOND);
  }

  /** A clock that runs this many times as fast as real time. */
  static Clock scaled(double factor) {
    return new Clock() {
      private long start = System.nanoTime();
      private long before;
      private double rate = factor;

      @Override
      public void setPace(double multiple) {
        before = now();
        start = System.nanoTime();
        rate = factor * multiple;
      }

      @Override
      public long now() {
        // Whole microseconds, which is what a recording keeps.
        return before + Math.round((double) (System.nanoTime() - start) * rate / 1000) * 1000;
      }

      @Override
      public void awaitUntil(long deadline) {
        if (deadline == NEVER || (rate == 0 && deadline > now())) {
          LockSupport.park();
        } else if (deadline > now()) {
          LockSupport.parkNanos((long) ((double) (deadline - now()) / rate));
        }
      }
    };
  }

  /** A time that jumps to each deadline without waiting. */
  static Clock instant() {
    return new Clock() {
      private long now;

      @Override
      public long now() {
        return now;
      }

      @Override
      public void awaitUntil(long deadline) {
        if (deadline == NEVER) {
          LockSupport.park();
        } else {
          now = Math.max(now, deadline);
        }
      }
    };
  }
}
