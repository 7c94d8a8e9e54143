package teleprinter.diagnose;

import java.util.concurrent.CancellationException;

/**
 * Hears how a diagnosis is going, on its thread. It may throw {@link CancellationException} to end
 * it.
 */
public interface Progress {
  void at(String step, double fraction);

  /** Whether a long test is to end now, with its report so far. */
  default boolean hasHadEnough() {
    return false;
  }

  default void warn(String warning) {}
}
