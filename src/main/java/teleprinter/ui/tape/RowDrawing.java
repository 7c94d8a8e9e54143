package teleprinter.ui.tape;

import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import teleprinter.tape.gauge.Gauge;
import teleprinter.ui.parts.ResizableCanvas;

/** Draws the holes of a row, and the numbers of the tracks, on a tape of any width. */
public record RowDrawing(Gauge gauge, double left, double width, boolean trackOneLeft) {
  public static final Color PAPER = Color.web("#ecd98f");

  /** Where a track lies, given its bit counted from 0. */
  public double x(int bit) {
    return across(gauge.track(bit));
  }

  private double across(double millimetres) {
    double fromEdge = millimetres * width / gauge.width();
    return left + (trackOneLeft ? fromEdge : width - fromEdge);
  }

  public void holes(GraphicsContext pen, int row, double y, Color colour) {
    pen.setFill(colour);
    for (Gauge.Hole hole : gauge.holesOf(row)) {
      double size = hole.diameter() * width / gauge.width();
      pen.fillOval(across(hole.across()) - size / 2, y - size / 2, size, size);
    }
  }

  public void trackNumbers(GraphicsContext pen, double y, Color colour) {
    for (int bit = 0; bit < gauge.tracks(); bit++) {
      ResizableCanvas.write(pen, String.valueOf(bit + 1), x(bit), y, TextAlignment.CENTER, colour);
    }
  }
}
