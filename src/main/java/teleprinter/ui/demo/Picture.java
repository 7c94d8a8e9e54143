package teleprinter.ui.demo;

import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;
import teleprinter.ui.parts.ResizableCanvas;
import teleprinter.ui.parts.Theme;

/**
 * A large picture of a demonstration. It is drawn in the pixels of a screen with 720 lines, and
 * scaled to the room that it has.
 *
 * @param <V> what it is drawn from
 */
abstract class Picture<V> extends ResizableCanvas {
  static final double LABEL = 20;
  static final double LARGE = 28;
  static final Color DATA = Color.web("#7cc4ff");
  static final Color STOP = Color.web("#ffb52e");
  static final Color GO = Color.web("#6be07b");
  static final Color WRONG = Color.web("#ff6a55");
  static final Color BOX = Color.web("#34373c");

  private final double drawnWidth;
  private final double drawnHeight;
  private @Nullable V view;

  /** A question is being asked, so whatever would answer it is left out. */
  boolean asking;

  Picture(String id, double drawnWidth, double drawnHeight) {
    super("");
    setId(id);
    this.drawnWidth = drawnWidth;
    this.drawnHeight = drawnHeight;
  }

  abstract void draw(GraphicsContext pen, V shown);

  /** The picture in words, for a screen reader. */
  abstract String describe(V shown);

  final void show(V newView, boolean isQuestion) {
    if (!newView.equals(view) || isQuestion != asking) {
      asking = isQuestion;
      view = newView;
      setAccessibleText(describe(newView));
      repaint();
    }
  }

  private double scale() {
    return Math.min(getWidth() / drawnWidth, getHeight() / drawnHeight);
  }

  @Override
  protected final void paint(GraphicsContext pen, double width, double height) {
    if (view != null) {
      pen.translate(
          Math.rint((width - drawnWidth * scale()) / 2),
          Math.rint((height - drawnHeight * scale()) / 2));
      pen.scale(scale(), scale());
      draw(pen, view);
    }
  }

  static void centred(
      GraphicsContext pen, String text, double size, double x, double y, Color colour) {
    pen.setFont(Theme.label(size));
    write(pen, text, x, y, TextAlignment.CENTER, colour);
  }

  static void fromLeft(
      GraphicsContext pen, String text, double size, double x, double y, Color colour) {
    pen.setFont(Theme.label(size));
    write(pen, text, x, y, TextAlignment.LEFT, colour);
  }

  static void box(
      GraphicsContext pen, double x, double y, double width, double height, Color colour) {
    pen.setFill(colour);
    pen.fillRoundRect(x, y, width, height, 12, 12);
  }

  /** A solid arrow, which is horizontal or vertical. */
  static void arrow(
      GraphicsContext pen, double fromX, double fromY, double toX, double toY, Color colour) {
    double across = 16 * Math.signum(toX - fromX);
    double down = 16 * Math.signum(toY - fromY);
    pen.setStroke(colour);
    pen.setLineWidth(6);
    pen.strokeLine(fromX, fromY, toX - across, toY - down);
    pen.setFill(colour);
    pen.fillPolygon(
        new double[] {toX, toX - across - 0.7 * down, toX - across + 0.7 * down},
        new double[] {toY, toY - down - 0.7 * across, toY - down + 0.7 * across},
        3);
  }
}
