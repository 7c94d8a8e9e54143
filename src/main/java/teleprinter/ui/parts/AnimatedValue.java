package teleprinter.ui.parts;

import static teleprinter.frame.Nanos.MILLISECOND;

import java.util.function.DoubleConsumer;

/** A number that moves smoothly to a target. It uses no processor time while at rest. */
public final class AnimatedValue {
  /** A longer motion eases out. Shorter ones are linear, since they follow one another. */
  private static final long EASED = 150 * MILLISECOND;

  private final DoubleConsumer moved;
  private double value;
  private double from;
  private double target;
  private long start;
  private long duration;
  private boolean waiting;

  public AnimatedValue(DoubleConsumer moved) {
    this.moved = moved;
  }

  public double value() {
    return value;
  }

  public double target() {
    return target;
  }

  /**
   * Moves to a target, or jumps if {@code millis} is 0. The first step is taken at once, in the
   * same frame as its cause.
   */
  public void to(double newTarget, double millis) {
    if (newTarget != target) {
      from = value;
      target = newTarget;
      duration = (long) (millis * MILLISECOND);
      if (AnimationFrames.ARE_SLOW && duration < 2 * AnimationFrames.INTERVAL) {
        duration = 0;
      }
      start = System.nanoTime() - AnimationFrames.INTERVAL;
      step();
    }
  }

  private void step() {
    double done = duration <= 0 ? 1 : (double) (System.nanoTime() - start) / (double) duration;
    double share = duration > EASED ? done * (2 - done) : done;
    value = done >= 1 ? target : from + (target - from) * share;
    moved.accept(value);
    if (value != target && !waiting) {
      waiting = true;
      AnimationFrames.next(
          () -> {
            waiting = false;
            step();
          });
    }
  }
}
