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

/** Keeps a window in front of visitors. */
final class Kiosk {
  private static final KeyCombination LEAVE = KeyCombination.valueOf("Ctrl+Alt+Shift+Q");

  private Kiosk() {}

  /** Before the keys are given to the line, so that a visitor's first key reaches the menu. */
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
