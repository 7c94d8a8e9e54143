package teleprinter.ui.demo;

import static teleprinter.ascii.Ascii.DC3;

import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineJoin;
import teleprinter.demo.FlowView;

/** The level of the buffer over the last half minute, against its two marks. */
final class FlowGraph {
  private static final double LEGEND = 104;

  private FlowGraph() {}

  static void draw(GraphicsContext pen, FlowView flow, Rectangle2D area) {
    Rectangle2D plot =
        new Rectangle2D(
            area.getMinX() + LEGEND, area.getMinY(), area.getWidth() - LEGEND, area.getHeight());
    pen.setFill(Color.web("#ffffff12"));
    pen.fillRect(plot.getMinX(), plot.getMinY(), plot.getWidth(), plot.getHeight());
    double highAt = heightOf(flow.settings().highWater(), flow, plot);
    double lowAt = heightOf(flow.settings().lowWater(), flow, plot);
    // Marks that lie close together would have their labels overlap.
    double lift = Math.max(0, Picture.LABEL + 2 - (lowAt - highAt));
    for (boolean high : flow.showsMarks() ? new boolean[] {true, false} : new boolean[0]) {
      int level = high ? flow.settings().highWater() : flow.settings().lowWater();
      Color colour = !flow.settings().flowControl() ? Color.GRAY : high ? Picture.STOP : Picture.GO;
      double y = Math.rint(heightOf(level, flow, plot));
      pen.setFill(colour);
      pen.fillRect(plot.getMinX(), y, plot.getWidth(), 1);
      Picture.fromLeft(
          pen,
          (high ? "XOFF " : "XON ") + level,
          Picture.LABEL,
          area.getMinX(),
          high ? y - lift : y,
          colour);
    }

    double step = plot.getWidth() / FlowView.SAMPLES;
    double x = plot.getMinX();
    pen.beginPath();
    for (FlowView.Sample sample : flow.history()) {
      double y = heightOf(sample.level(), flow, plot);
      pen.lineTo(x, y);
      if (sample.lost()) {
        pen.setFill(Picture.WRONG);
        pen.fillRect(x, plot.getMinY() - 12, step + 0.5, 10);
      } else if (sample.control() != 0) {
        pen.setFill(sample.control() == DC3 ? Picture.STOP : Picture.GO);
        pen.fillOval(x - 7, y - 7, 14, 14);
      }
      x += step;
    }
    pen.setStroke(Picture.DATA);
    pen.setLineWidth(3);
    pen.setLineJoin(StrokeLineJoin.BEVEL);
    pen.stroke();
  }

  private static double heightOf(int level, FlowView flow, Rectangle2D area) {
    return area.getMaxY()
        - area.getHeight() * Math.min(1, (double) level / flow.settings().buffer());
  }
}
