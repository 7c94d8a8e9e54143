package teleprinter.ui.parts;

import javafx.geometry.VPos;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;

/** A canvas that fills the room that it is given, and is painted again when that changes. */
public abstract class ResizableCanvas extends Region {
  public static final Color BACKGROUND = Color.web("#1b1c1f");
  public static final Color QUIET = Color.web("#aeb2ba");

  private final Canvas canvas = new Canvas();

  @SuppressWarnings("this-escape") // A region adds its own children, and paints only when laid out.
  public ResizableCanvas(String description) {
    getChildren().add(canvas);
    canvas.setManaged(false);
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    setAccessibleText(description);
  }

  protected abstract void paint(GraphicsContext pen, double width, double height);

  protected final void repaint() {
    GraphicsContext pen = canvas.getGraphicsContext2D();
    pen.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
    if (canvas.getWidth() < 1 || canvas.getHeight() < 1) {
      return;
    }
    pen.save();
    pen.setTextBaseline(VPos.CENTER);
    paint(pen, canvas.getWidth(), canvas.getHeight());
    pen.restore();
  }

  /** The background is dark in both the light and the dark theme. */
  protected static void paintBackground(GraphicsContext pen, double width, double height) {
    pen.setFill(BACKGROUND);
    pen.fillRoundRect(0, 0, width, height, 8, 8);
  }

  public static void write(
      GraphicsContext pen, String text, double x, double y, TextAlignment alignment, Color colour) {
    pen.setFill(colour);
    pen.setTextAlign(alignment);
    pen.fillText(text, x, y);
  }

  @Override
  protected final void layoutChildren() {
    if (canvas.getWidth() == getWidth() && canvas.getHeight() == getHeight()) {
      return;
    }
    canvas.setWidth(getWidth());
    canvas.setHeight(getHeight());
    repaint();
  }
}
