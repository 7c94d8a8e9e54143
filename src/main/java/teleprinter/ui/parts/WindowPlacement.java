package teleprinter.ui.parts;

import static teleprinter.frame.Nanos.MILLISECOND;

import javafx.scene.Scene;
import javafx.stage.Stage;

/**
 * Keeps a new window at the size and position that it asked for. Under some window managers JavaFX
 * gets a late event for GTK's initial 200 by 200 window in the screen's corner, and reverts to that
 * size or position.
 */
public final class WindowPlacement {
  private static final double GTKS_OWN = 200;
  private static final int LOOKS = 40;

  private final Stage stage;
  private final Scene scene;
  private final double left;
  private final double top;
  private final double width;
  private final double height;
  private final Runnable settled;

  private WindowPlacement(Stage stage, Runnable settled) {
    this.stage = stage;
    this.settled = settled;
    scene = stage.getScene();
    left = stage.getX();
    top = stage.getY();
    width = scene.getWidth();
    height = scene.getHeight();
  }

  /**
   * Call straight after showing the stage, before any event has come. {@code settled} is run when
   * the watching ends.
   */
  public static void hold(Stage stage, Runnable settled) {
    new WindowPlacement(stage, settled).look(LOOKS);
  }

  private void look(int times) {
    if (times == 0 || !stage.isShowing()) {
      settled.run();
      return;
    }
    if (scene.getWidth() <= GTKS_OWN) {
      stage.setWidth(stage.getWidth() + width - scene.getWidth());
      stage.setHeight(stage.getHeight() + height - scene.getHeight());
    }
    if (stage.getX() <= 0 && stage.getY() <= 0 && !stage.isFullScreen() && !stage.isMaximized()) {
      stage.setX(left);
      stage.setY(top);
    }
    AnimationFrames.after(40 * MILLISECOND, () -> look(times - 1));
  }
}
