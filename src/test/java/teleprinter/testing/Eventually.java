package teleprinter.testing;

import java.time.Duration;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;

/** Waits for what another thread or process does. The limit only ends a test that has failed. */
public final class Eventually {
  static final Duration LIMIT = Duration.ofSeconds(Long.getLong("patience", 90));

  private Eventually() {}

  public static void holds(ThrowingRunnable assertion) {
    Awaitility.await()
        .atMost(LIMIT)
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(10))
        .pollInSameThread()
        .dontCatchUncaughtExceptions()
        .ignoreExceptions()
        .untilAsserted(assertion);
  }
}
