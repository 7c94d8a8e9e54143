package teleprinter.ui.parts;

import static teleprinter.frame.Nanos.MILLISECOND;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.animation.AnimationTimer;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;

/**
 * Batches all animation into shared frames. Without a graphics card every frame is expensive,
 * however little has changed, so the number of frames decides the cost.
 */
public final class AnimationFrames {
  /**
   * Whether drawing is in software. Each frame then copies the whole window, so a character or a
   * row of tape gets only one.
   */
  public static final boolean ARE_SLOW = !Platform.isSupported(ConditionalFeature.SCENE3D);

  static final long INTERVAL = (ARE_SLOW ? 49 : 16) * MILLISECOND;

  /** JavaFX's pulses come a little early or late. */
  private static final long LEEWAY = 8 * MILLISECOND;

  /**
   * How long the timer keeps running when idle: longer than the gap between characters, so that
   * steady printing need not restart it.
   */
  private static final long LINGER = 150 * MILLISECOND;

  private static final AnimationTimer PULSES =
      new AnimationTimer() {
        @Override
        public void handle(long unused) {
          pulse();
        }
      };

  private static final Deque<Runnable> DUE = new ArrayDeque<>();
  private static boolean running;
  private static long last = System.nanoTime() - INTERVAL;

  private AnimationFrames() {}

  /** Runs a change in the next frame, on the JavaFX thread. From any thread. */
  public static void next(Runnable change) {
    synchronized (DUE) {
      DUE.add(change);
      if (!running) {
        running = true;
        Platform.runLater(PULSES::start);
      }
    }
  }

  /** Unlike an animation, this does not keep JavaFX awake while it waits. */
  public static void after(long nanos, Runnable action) {
    CompletableFuture.delayedExecutor(nanos, TimeUnit.NANOSECONDS, Platform::runLater)
        .execute(action);
  }

  private static void pulse() {
    long since = System.nanoTime() - last;
    if (since < INTERVAL - LEEWAY) {
      return;
    }
    int count;
    synchronized (DUE) {
      count = DUE.size();
      if (count == 0 && since > LINGER) {
        running = false;
        PULSES.stop();
      }
    }
    if (count > 0) {
      last += since;
    }
    // Take one at a time, so that an exception loses none of the others.
    for (int i = 0; i < count; i++) {
      take().run();
    }
  }

  private static Runnable take() {
    synchronized (DUE) {
      return DUE.remove();
    }
  }
}
