package teleprinter.demo;

import static teleprinter.frame.Nanos.NEVER;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import java.util.function.LongUnaryOperator;

/** Things to do one after another, some of which wait. */
final class StepSequence {
  private static final long DONE = -1;

  /** Each step is given the time, and returns DONE or when to be called again. */
  private final Deque<LongUnaryOperator> steps = new ArrayDeque<>();

  void act(Runnable action) {
    steps.add(
        now -> {
          action.run();
          return DONE;
        });
  }

  /** Waits for a condition, which is tested at every step of the station. */
  void until(BooleanSupplier condition) {
    steps.add(now -> condition.getAsBoolean() ? DONE : NEVER);
  }

  void pause(long time) {
    pauseAfter(() -> time);
  }

  /** Does something, and waits for the time that it returns. */
  void pauseAfter(LongSupplier action) {
    AtomicLong end = new AtomicLong();
    steps.add(
        now -> {
          end.set(now + action.getAsLong());
          return DONE;
        });
    steps.add(now -> now >= end.get() ? DONE : end.get());
  }

  boolean isEmpty() {
    return steps.isEmpty();
  }

  /** Takes at most one step, so that the machine acts on each. Returns when to be called next. */
  long run(long now) {
    LongUnaryOperator step = steps.poll();
    if (step == null) {
      return NEVER;
    }
    long deadline = step.applyAsLong(now);
    if (deadline == DONE) {
      return now;
    }
    steps.addFirst(step);
    return deadline;
  }
}
