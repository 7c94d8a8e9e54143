package teleprinter.ui.paper;

import javafx.scene.canvas.GraphicsContext;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import teleprinter.export.TeletypeFace;

/**
 * How the window draws print.
 *
 * @param teletype in the Model 33's own type, where that has the character
 * @param even without the wear of a real ribbon and wheel
 */
record TypeStyle(boolean teletype, boolean even) {
  /**
   * Draws one character in the pen's fill, which must be opaque, or its strokes would darken where
   * they meet. The pen must have the plain font for this cell.
   */
  void draw(
      GraphicsContext pen, char glyph, double left, double baseline, double cell, double weight) {
    if (!teletype || !TeletypeFace.has(glyph)) {
      pen.fillText(String.valueOf(glyph), left, baseline);
      return;
    }
    pen.setStroke(pen.getFill());
    pen.setLineCap(StrokeLineCap.ROUND);
    pen.setLineJoin(StrokeLineJoin.ROUND);
    for (TeletypeFace.Stroke stroke : TeletypeFace.strokes(glyph)) {
      pen.setLineWidth(stroke.width() * cell * weight);
      pen.beginPath();
      for (int i = 0; i < stroke.points().size(); i += 2) {
        pen.lineTo(
            left + stroke.points().get(i) * cell, baseline + stroke.points().get(i + 1) * cell);
      }
      pen.stroke();
    }
  }
}
