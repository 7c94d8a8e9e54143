package teleprinter.ui.parts;

import static teleprinter.frame.Nanos.MILLISECOND;

import javafx.scene.Scene;
import javafx.stage.Window;

/**
 * Keeps a new window at the size that it asked for. Under some window managers JavaFX hears late of
 * GTK's first 200 by 200 pixels, and shrinks to those.
 */
public final class FirstSize {
  private static final double GTKS_OWN = 200;

  private FirstSize() {}

  /** Call this just after showing it. {@code settled} is run when the danger is over. */
  public static void hold(Window window, Runnable settled) {
    Scene scene = window.getScene();
    double width = scene.getWidth();
    double height = scene.getHeight();
    look(window, width, height, 20, settled);
  }

  private static void look(
      Window window, double width, double height, int times, Runnable settled) {
    Scene scene = window.getScene();
    if (scene == null || times == 0) {
      settled.run();
      return;
    }
    if (scene.getWidth() <= GTKS_OWN) {
      window.setWidth(window.getWidth() + width - scene.getWidth());
      window.setHeight(window.getHeight() + height - scene.getHeight());
      window.centerOnScreen();
    }
    Frames.after(50 * MILLISECOND, () -> look(window, width, height, times - 1, settled));
  }
}
