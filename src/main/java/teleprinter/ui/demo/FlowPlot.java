package teleprinter.ui.demo;

import static teleprinter.ascii.Ascii.DC3;

import java.util.List;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;
import teleprinter.demo.FlowView;
import teleprinter.ui.parts.ResizableCanvas;
import teleprinter.ui.parts.Theme;

/**
 * The XON/XOFF demonstration in one picture: the line with its controls crossing, the buffer
 * against its marks, and its level over time.
 */
final class FlowPlot extends ResizableCanvas {

  private static final Color LEVEL = Color.web("#5cb3ff");
  private static final Color STOP = Color.web("#ffb52e");
  private static final Color GO = Color.web("#6be07b");
  private static final Color LOST = Color.web("#ff5a48");

  private @Nullable FlowView flow;

  FlowPlot() {
    super("The printer's buffer");
    setId("flow-plot");
  }

  void show(FlowView view) {
    flow = view;
    setAccessibleText(
        "Buffer "
            + view.level()
            + " of "
            + view.settings().buffer()
            + ", "
            + view.lost()
            + " lost");
    repaint();
  }

  @Override
  protected void paint(GraphicsContext pen, double width, double height) {
    paintBackground(pen, width, height);
    if (flow == null) {
      return;
    }
    double em = Math.min(height / 12, width / 46);
    pen.setFont(Theme.label(em));
    paintLine(pen, flow, em, height);
    Rectangle2D tank = new Rectangle2D(13.5 * em, 2 * em, 2.6 * em, height - 4 * em);
    Rectangle2D plot =
        new Rectangle2D(
            tank.getMaxX() + em,
            tank.getMinY(),
            width - tank.getMaxX() - 6.8 * em,
            tank.getHeight());
    pen.setFill(Color.web("#ffffff12"));
    for (Rectangle2D area : List.of(tank, plot)) {
      pen.fillRect(area.getMinX(), area.getMinY(), area.getWidth(), area.getHeight());
    }
    double top = heightOf(flow.level(), flow, tank);
    pen.setFill(flow.level() >= flow.settings().buffer() - 1 ? LOST : LEVEL);
    pen.fillRect(tank.getMinX(), top, tank.getWidth(), tank.getMaxY() - top);
    write(pen, "buffer", tank.getMinX() + tank.getWidth() / 2, em, TextAlignment.CENTER, QUIET);
    write(
        pen,
        flow.level() + "/" + flow.settings().buffer(),
        tank.getMinX() + tank.getWidth() / 2,
        height - em,
        TextAlignment.CENTER,
        Color.WHITE);
    write(pen, "the last 30 seconds", plot.getMaxX(), height - em, TextAlignment.RIGHT, QUIET);
    write(
        pen,
        "lost: " + flow.lost(),
        width - 0.7 * em,
        em,
        TextAlignment.RIGHT,
        flow.lost() > 0 ? LOST : QUIET);
    for (boolean high : new boolean[] {true, false}) {
      int level = high ? flow.settings().highWater() : flow.settings().lowWater();
      Color colour = !flow.settings().flowControl() ? Color.GRAY : high ? STOP : GO;
      pen.setFill(colour);
      pen.fillRect(
          tank.getMinX(),
          Math.rint(heightOf(level, flow, tank)),
          plot.getMaxX() - tank.getMinX(),
          1);
      write(
          pen,
          (high ? "DC3 " : "DC1 ") + level,
          plot.getMaxX() + 0.5 * em,
          heightOf(level, flow, tank),
          TextAlignment.LEFT,
          colour);
    }
    paintHistory(pen, flow, plot, em);
  }

  private static void paintLine(GraphicsContext pen, FlowView flow, double em, double height) {
    double from = 5.4 * em;
    double to = 13.3 * em;
    double middle = height / 2;
    pen.setFill(Color.web("#3b3e43"));
    pen.fillRoundRect(0.6 * em, middle - 2.6 * em, 4.8 * em, 5.2 * em, em, em);
    write(pen, "host", 3 * em, middle - 0.8 * em, TextAlignment.CENTER, Color.WHITE);
    write(
        pen,
        flow.senderStopped() ? "stopped" : "running",
        3 * em,
        middle + 0.8 * em,
        TextAlignment.CENTER,
        flow.senderStopped() ? STOP : GO);
    pen.setFill(flow.senderStopped() ? Color.GRAY : LEVEL);
    pen.fillRect(from, middle - 1.6 * em, to - from, em / 6);
    write(pen, "text →", (from + to) / 2, middle - 2.5 * em, TextAlignment.CENTER, QUIET);
    pen.fillRect(from, middle + 1.6 * em, to - from, em / 8);
    write(pen, "← controls", (from + to) / 2, middle + 3.2 * em, TextAlignment.CENTER, QUIET);
    if (flow.crossing() == 0) {
      return;
    }
    double x = to - 1.5 * em - flow.crossed() * (to - from - 3 * em);
    pen.setFill(flow.crossing() == DC3 ? STOP : GO);
    pen.fillRoundRect(x - 1.5 * em, middle + 0.9 * em, 3 * em, 1.5 * em, em, em);
    write(
        pen,
        flow.crossing() == DC3 ? "DC3" : "DC1",
        x,
        middle + 1.65 * em,
        TextAlignment.CENTER,
        Color.BLACK);
  }

  private static void paintHistory(
      GraphicsContext pen, FlowView flow, Rectangle2D plot, double em) {
    double step = plot.getWidth() / FlowView.SAMPLES;
    double x = plot.getMinX();
    pen.beginPath();
    for (FlowView.Sample sample : flow.history()) {
      double y = heightOf(sample.level(), flow, plot);
      pen.lineTo(x, y);
      pen.setFill(sample.lost() ? LOST : sample.control() == DC3 ? STOP : GO);
      if (sample.lost()) {
        pen.fillRect(x, plot.getMinY() - 0.6 * em, step + 0.5, 0.5 * em);
      } else if (sample.control() != 0) {
        pen.fillOval(x - 0.35 * em, y - 0.35 * em, 0.7 * em, 0.7 * em);
      }
      x += step;
    }
    pen.setStroke(LEVEL);
    pen.setLineWidth(em / 8);
    pen.setLineJoin(StrokeLineJoin.BEVEL);
    pen.stroke();
  }

  private static double heightOf(int level, FlowView flow, Rectangle2D area) {
    return area.getMaxY()
        - area.getHeight() * Math.min(1, (double) level / flow.settings().buffer());
  }
}
