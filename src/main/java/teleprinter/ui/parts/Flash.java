package teleprinter.ui.parts;

import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.util.Duration;

/** Lights a node, through the style {@code :lit}, steadily or for a moment. */
public final class Flash {
  public static final PseudoClass LIT = PseudoClass.getPseudoClass("lit");

  private final Node node;
  private final PauseTransition glow;

  public Flash(Node node, double millis) {
    this.node = node;
    glow = new PauseTransition(Duration.millis(millis));
    glow.setOnFinished(event -> set(false));
  }

  void set(boolean on) {
    node.pseudoClassStateChanged(LIT, on);
  }

  public void flash() {
    set(true);
    glow.playFromStart();
  }
}
