package teleprinter.ui.parts;

import static teleprinter.frame.Nanos.MILLISECOND;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;

/**
 * Gathers all that moves into the same frames. Without a graphics card each is dear, however little
 * has changed, so their number is most of the cost. For the JavaFX thread.
 */
public final class Frames {
  /** In software, a character or a row of tape moves in two steps. */
  static final long INTERVAL =
      (Platform.isSupported(ConditionalFeature.SCENE3D) ? 16 : 48) * MILLISECOND;

  private static final ScheduledExecutorService TIMER =
      Executors.newSingleThreadScheduledExecutor(
          work -> {
            Thread thread = new Thread(work, "frames");
            thread.setDaemon(true);
            return thread;
          });

  private static List<Runnable> due = new ArrayList<>();
  private static long last = System.nanoTime() - INTERVAL;
  private static boolean drawing;

  private Frames() {}

  /** Runs a change in the next frame, which is now if there has been none lately. */
  public static void next(Runnable change) {
    due.add(change);
    if (due.size() == 1) {
      long wait = last + INTERVAL - System.nanoTime();
      if (wait > 0 || drawing) {
        after(wait, Frames::draw);
      } else {
        draw();
      }
    }
  }

  /** Unlike an animation, this does not keep JavaFX awake while it waits. */
  @SuppressWarnings("FutureReturnValueIgnored") // The action's failure is the window's to report.
  public static void after(long nanos, Runnable action) {
    TIMER.schedule(() -> Platform.runLater(action), nanos, TimeUnit.NANOSECONDS);
  }

  private static void draw() {
    List<Runnable> changes = due;
    due = new ArrayList<>();
    last = System.nanoTime();
    drawing = true;
    try {
      changes.forEach(Runnable::run);
    } finally {
      drawing = false;
    }
  }
}
