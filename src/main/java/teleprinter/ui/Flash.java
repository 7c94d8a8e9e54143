package teleprinter.ui;

import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.util.Duration;

/** Lights a node, through the style {@code :lit}, steadily or for a moment. */
final class Flash {
  static final PseudoClass LIT = PseudoClass.getPseudoClass("lit");

  private final Node node;
  private final PauseTransition glow;

  Flash(Node node, double millis) {
    this.node = node;
    glow = new PauseTransition(Duration.millis(millis));
    glow.setOnFinished(event -> set(false));
  }

  void set(boolean on) {
    node.pseudoClassStateChanged(LIT, on);
  }

  void flash() {
    set(true);
    glow.playFromStart();
  }
}
