package teleprinter.diagnose;

import java.util.concurrent.CancellationException;
import teleprinter.advice.Message;

/**
 * Told of a test's progress, on the test's thread. It may throw {@link CancellationException} to
 * end the test.
 */
public interface Progress {
  void at(String step, double fraction);

  /** Whether a long test is to end now, with its report so far. */
  default boolean hasHadEnough() {
    return false;
  }

  /** A long test has got further. The timeline may be read only during this call. */
  default void soFar(Timeline timeline) {}

  default void warn(Message warning) {}
}
