package teleprinter.ui;

import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;
import teleprinter.demo.Demo;
import teleprinter.session.Demonstration;
import teleprinter.ui.live.SessionControl;

/** Kiosk mode: keeps the window full screen, and notices visitors. */
final class Kiosk {
  private static final KeyCombination LEAVE = KeyCombination.valueOf("Ctrl+Alt+Shift+Q");

  private Kiosk() {}

  /**
   * Call before {@code KeyInput} is installed, so that a visitor's first key reaches the host's
   * menu.
   */
  static void enter(Stage stage, Scene scene, SessionControl control) {
    Demo demo = ((Demonstration) control.session()).demo();
    stage.setTitle("Teleprinter");
    stage.setFullScreen(true);
    stage.fullScreenProperty().subscribe(() -> Platform.runLater(() -> stage.setFullScreen(true)));
    scene.addEventFilter(
        MouseEvent.MOUSE_PRESSED, event -> control.act(any -> demo.visitorActed()));
    scene.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (LEAVE.match(event)) {
            control.lifecycle().exit();
          } else {
            control.act(any -> demo.visitorActed());
          }
        });
  }
}
