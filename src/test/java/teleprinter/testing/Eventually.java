package teleprinter.testing;

import java.time.Duration;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;

/** Waits for what another thread or process does. The limit only ends a test that has failed. */
public final class Eventually {
  static final Duration LIMIT = Duration.ofSeconds(Long.getLong("patience", 180));

  private Eventually() {}

  public static void holds(ThrowingRunnable assertion) {
    Awaitility.await()
        .atMost(LIMIT)
        .pollDelay(Duration.ZERO)
        // A failed assertion is costly, so a long wait asks less often.
        .pollInterval((count, last) -> Duration.ofMillis(Math.min(30, 5 + count)))
        .pollInSameThread()
        .dontCatchUncaughtExceptions()
        .ignoreExceptions()
        .untilAsserted(assertion);
  }
}
