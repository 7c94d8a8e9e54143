package teleprinter.ui.tape;

import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import teleprinter.ui.parts.Theme;

/** Paints the parts that a tape passes: the punch's die block, and the reader's clear lid. */
final class TapeHead {
  /** The height of a head, in rows. The pins are in its middle. */
  static final double ROWS = 6;

  private TapeHead() {}

  static void paint(GraphicsContext pen, boolean punch, RowDrawing tape, double pitch) {
    double left = tape.left();
    double right = left + tape.width();
    double pins = ROWS / 2 * pitch;
    pen.setStroke(Color.web("#3d4042b0"));
    pen.setLineWidth(Math.max(1, pitch / 12));
    if (punch) {
      pen.setFill(Theme.down("#5f6468", "#e9ebec", "#9a9fa3"));
      pen.fillRect(
          left - 0.4 * pitch, pins - 1.6 * pitch, tape.width() + 0.7 * pitch, 1.05 * pitch);
      // The clear tear-off plate ends in the V that gives a tape its point.
      double[] xs = {
        left - 0.3 * pitch,
        right + 0.2 * pitch,
        right + 0.2 * pitch,
        (left + right) / 2,
        left - 0.3 * pitch
      };
      double[] ys = {
        pins - 0.55 * pitch,
        pins - 0.55 * pitch,
        pins + 0.5 * pitch,
        pins + 2.8 * pitch,
        pins + 0.5 * pitch
      };
      pen.setFill(Color.web("#ffffff48"));
      pen.fillPolygon(xs, ys, xs.length);
      pen.strokePolygon(xs, ys, xs.length);
      return;
    }
    double top = pins - 2.5 * pitch;
    pen.setFill(Theme.down("#ffffff90", "#dfe8ea38", "#ffffff10", "#dfe8ea38", "#7f8b9070"));
    pen.fillRoundRect(left - 0.3 * pitch, top, tape.width() + 0.5 * pitch, 5 * pitch, pitch, pitch);
    pen.strokeRoundRect(
        left - 0.3 * pitch, top, tape.width() + 0.5 * pitch, 5 * pitch, pitch, pitch);
    // Two ribs of the lid frame the row that is read next.
    pen.strokeLine(left, pins - pitch / 2, right, pins - pitch / 2);
    pen.strokeLine(left, pins + pitch / 2, right, pins + pitch / 2);
    pen.setFill(Theme.across("#55595c", "#f1f2f3", "#6d7174"));
    pen.fillRoundRect(0, top + 0.4 * pitch, left, 4.2 * pitch, pitch / 3, pitch / 3);
    pen.fillRoundRect(
        right - 0.25 * pitch, pins - 0.9 * pitch, 0.55 * pitch, 1.8 * pitch, pitch / 3, pitch / 3);
  }
}
