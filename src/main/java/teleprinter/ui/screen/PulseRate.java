package teleprinter.ui.screen;

import static teleprinter.frame.Nanos.MILLISECOND;

import com.sun.glass.ui.Timer;
import com.sun.javafx.tk.Toolkit;
import org.jspecify.annotations.Nullable;

/**
 * JavaFX's timer wakes it 60 times a second, though in software we draw only 20 frames. This slows
 * it while they last. For the JavaFX thread.
 */
public final class PulseRate {
  private static @Nullable Timer timer;
  private static int usualMillis;
  private static boolean slowed;

  private PulseRate() {}

  /** Until this has been done, the rate is left alone. */
  static void takeOver() throws ReflectiveOperationException {
    Toolkit toolkit = Toolkit.getToolkit();
    usualMillis = Insides.field("QuantumToolkit", "PULSE_INTERVAL").getInt(toolkit);
    timer = (Timer) Insides.field("QuantumToolkit", "pulseTimer").get(toolkit);
  }

  public static void slowTo(long interval) {
    if (timer != null && !slowed) {
      slowed = true;
      timer.start((int) (interval / MILLISECOND));
    }
  }

  public static void restore() {
    if (timer != null && slowed) {
      slowed = false;
      timer.start(usualMillis);
    }
  }
}
