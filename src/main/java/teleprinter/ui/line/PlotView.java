package teleprinter.ui.line;

import java.util.List;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import teleprinter.export.Plot;
import teleprinter.ui.parts.ResizableCanvas;
import teleprinter.ui.parts.Theme;

/** The plots of a long test, side by side. */
final class PlotView extends ResizableCanvas {
  private static final Color BAR = Color.web("#f0b24a");

  private List<Plot> plots = List.of();

  PlotView() {
    super("Plots of the test");
    setId("plots");
    setStyle("-fx-min-height: 12em; -fx-pref-height: 12em;");
  }

  void show(List<Plot> newPlots) {
    plots = newPlots;
    repaint();
  }

  @Override
  protected void paint(GraphicsContext pen, double width, double height) {
    paintBackground(pen, width, height);
    double em = width / 56;
    double room = (width - em) / Math.max(1, plots.size());
    double top = 3.6 * em;
    double floor = height - 2 * em;
    pen.setFont(Theme.label(em));
    for (int i = 0; i < plots.size(); i++) {
      Plot plot = plots.get(i);
      double left = em + i * room;
      double step = (room - em) / plot.values().size();
      write(pen, plot.title(), left, 1.3 * em, TextAlignment.LEFT, Color.WHITE);
      write(pen, plot.topLabel(), left, top - 0.8 * em, TextAlignment.LEFT, QUIET);
      write(pen, plot.endLabel(), left + room - em, floor + em, TextAlignment.RIGHT, QUIET);
      pen.fillRect(left, floor, room - em, 1);
      pen.fillRect(left, top, room - em, 0.4);
      pen.setFill(BAR);
      for (int bar = 0; bar < plot.values().size(); bar++) {
        double tall = Math.ceil((floor - top) * plot.values().get(bar) / plot.top());
        pen.fillRect(left + bar * step, floor - tall, step, tall);
      }
    }
  }
}
