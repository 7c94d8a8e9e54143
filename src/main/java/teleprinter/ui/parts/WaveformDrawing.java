package teleprinter.ui.parts;

import java.util.List;
import java.util.function.IntPredicate;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import teleprinter.frame.Frame;

/** Draws one frame as the levels on the wire, with each bit named, at any size. */
public final class WaveformDrawing {
  private WaveformDrawing() {}

  /**
   * The labels are {@code em} high.
   *
   * @param marked tells which bits to show as wrong, counted from the start bit
   */
  public static void paint(
      GraphicsContext pen,
      Rectangle2D area,
      double em,
      Frame frame,
      boolean[] levels,
      IntPredicate marked) {
    List<String> names = frame.bitNames();
    double length = frame.exactLength();
    double mark = area.getMinY() + 0.7 * em;
    double space = area.getMaxY() - 3.7 * em;
    double left = startOfBit(area, em, frame, 0);
    double bit = (area.getMaxX() - left) / length;

    pen.setFont(Theme.label(em));
    ResizableCanvas.write(
        pen, "mark", left - 1.2 * em, mark, TextAlignment.RIGHT, ResizableCanvas.QUIET);
    ResizableCanvas.write(
        pen, "space", left - 1.2 * em, space, TextAlignment.RIGHT, ResizableCanvas.QUIET);
    pen.beginPath();
    pen.moveTo(left - 0.8 * em, mark);
    pen.lineTo(left, mark);
    for (int i = 0; i < levels.length; i++) {
      double x = left + i * bit;
      double wide = bit * Math.min(1, length - i);
      boolean wrong = marked.test(i);
      pen.setFill(
          Color.web(
              wrong ? "#ff6a5566" : names.get(i).startsWith("b") ? "#ffffff14" : "#f0b24a28"));
      pen.fillRect(x + 1, area.getMinY(), wide - 2, area.getHeight());
      pen.setFont(Theme.label(1.7 * em));
      ResizableCanvas.write(
          pen,
          levels[i] ? "1" : "0",
          x + wide / 2,
          area.getMaxY() - 2.3 * em,
          TextAlignment.CENTER,
          Color.WHITE);
      pen.setFont(Theme.label(em));
      ResizableCanvas.write(
          pen,
          names.get(i),
          x + wide / 2,
          area.getMaxY() - 0.8 * em,
          TextAlignment.CENTER,
          wrong ? Color.WHITE : ResizableCanvas.QUIET);
      pen.lineTo(x, levels[i] ? mark : space);
      pen.lineTo(x + wide, levels[i] ? mark : space);
    }
    pen.setStroke(Color.web("#6be07b"));
    pen.setLineWidth(em / 5);
    pen.stroke();
  }

  /** The x coordinate at which a bit begins, counted from the start bit. */
  public static double startOfBit(Rectangle2D area, double em, Frame frame, int bit) {
    double left = area.getMinX() + 4.4 * em;
    return left + bit * (area.getMaxX() - left) / frame.exactLength();
  }
}
