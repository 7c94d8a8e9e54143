package teleprinter.ui.screen;

import java.lang.reflect.Field;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/**
 * A column of parts that seldom change. For each frame JavaFX visits every node of the window to
 * find the changed ones; it passes this by when it holds none.
 */
public class StillBox extends VBox {
  private static final @Nullable Field CHANGED = findChangedNodes();

  public StillBox(Node... parts) {
    super(parts);
  }

  private static @Nullable Field findChangedNodes() {
    try {
      return Insides.ALLOWED ? Insides.field(Scene.class, "dirtyNodes") : null;
    } catch (NoSuchFieldException | RuntimeException closedOrChanged) {
      return null;
    }
  }

  @Override
  protected final void updateBounds() {
    if (mayHaveChanged()) {
      super.updateBounds();
    }
  }

  private boolean mayHaveChanged() {
    Scene scene = getScene();
    try {
      if (CHANGED == null || scene == null || !(CHANGED.get(scene) instanceof Node[] changed)) {
        return true;
      }
      for (int i = 0; i < changed.length && changed[i] != null; i++) {
        if (!liesElsewhere(changed[i], scene)) {
          return true;
        }
      }
      return false;
    } catch (IllegalAccessException e) {
      throw new LinkageError("it was made accessible", e);
    }
  }

  /** A clip has no parent, so it may be anyone's. */
  @SuppressWarnings("ReferenceEquality")
  private boolean liesElsewhere(Node node, Scene scene) {
    Node above = node;
    while (above != this && above.getParent() != null) {
      above = above.getParent();
    }
    return above != this && above == scene.getRoot();
  }
}
