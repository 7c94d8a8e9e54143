package teleprinter.ui.parts;

import static teleprinter.frame.Nanos.MILLISECOND;

import javafx.css.PseudoClass;
import javafx.scene.Node;

/** Lights a node, through the style {@code :lit}, steadily or for a moment. */
public final class Flash {
  public static final PseudoClass LIT = PseudoClass.getPseudoClass("lit");

  private final Node node;
  private final long glow;
  private long until;
  private boolean glowing;

  public Flash(Node node, double millis) {
    this.node = node;
    glow = (long) (millis * MILLISECOND);
  }

  void set(boolean on) {
    node.pseudoClassStateChanged(LIT, on);
  }

  public void flash() {
    set(true);
    until = System.nanoTime() + glow;
    if (!glowing) {
      fade();
    }
  }

  private void fade() {
    glowing = until - System.nanoTime() > 0;
    if (glowing) {
      AnimationFrames.next(this::fade);
    } else {
      set(false);
    }
  }
}
