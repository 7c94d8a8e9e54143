package teleprinter.ui;

import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import teleprinter.demo.Demo;
import teleprinter.session.Demonstration;
import teleprinter.ui.demo.DemoKeys;
import teleprinter.ui.live.SessionControl;

/** Kiosk mode: keeps the window full screen, and notices visitors. */
final class Kiosk {
  private static final KeyCombination LEAVE = KeyCombination.valueOf("Ctrl+Alt+Shift+Q");

  private Kiosk() {}

  /**
   * Call before {@code KeyInput} is installed, so that a visitor's first key reaches the host's
   * menu.
   */
  static void enter(Stage stage, Scene scene, SessionControl control, WindowScale scale) {
    Demo demo = ((Demonstration) control.session()).demo();
    stage.setTitle("Teleprinter");
    stage.setFullScreen(true);
    stage.fullScreenProperty().subscribe(() -> Platform.runLater(() -> stage.setFullScreen(true)));
    scene.getAccelerators().put(KeyCombination.valueOf("Ctrl+Shift+I"), scale::zoomIn);
    scene.getAccelerators().put(KeyCombination.valueOf("Ctrl+Shift+J"), scale::zoomOut);
    scene.addEventFilter(
        MouseEvent.MOUSE_PRESSED,
        event -> {
          if (!setsThePace(event.getPickResult().getIntersectedNode())) {
            control.act(any -> demo.visitorActed());
          }
        });
    scene.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (LEAVE.match(event)) {
            control.lifecycle().exit();
          } else if (DemoKeys.pacing(event).isEmpty()
              && !event.getCode().isModifierKey()
              && !(event.isControlDown() && event.isShiftDown())) {
            control.act(any -> demo.visitorActed());
          }
        });
  }

  /** Pausing must not end the demonstration, as taking over does. */
  private static boolean setsThePace(@Nullable Node node) {
    return node != null
        && (node.getStyleClass().contains("pacing") || setsThePace(node.getParent()));
  }
}
