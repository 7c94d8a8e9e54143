package teleprinter.ui.paper;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.paint.CycleMethod;
import javafx.scene.paint.LinearGradient;
import javafx.scene.paint.Stop;
import javafx.scene.text.TextAlignment;
import teleprinter.ui.parts.Theme;

/** Paints the ivory hood, with its clear window, its scale of columns and the platen's knob. */
final class HoodDrawing {
  /** The height of a digit, as a share of the size of its font. */
  private static final double DIGIT_HEIGHT = 0.73;

  private final GraphicsContext pen;
  private final Platen at;
  private final boolean full;
  private final double unit;
  private final double top;

  /** The lower edge of the window. */
  private final double sill;

  /** Where the top of the hood turns down into its front. */
  private final double brow;

  private HoodDrawing(Canvas canvas, Platen at) {
    this.at = at;
    full = at.hood() == Platen.Hood.FULL;
    unit = at.unit();
    top = top(at);
    sill = Math.rint(at.below(full ? 7.2 : 4.4));
    brow = full ? at.below(10) : at.height();
    pen = Mechanism.prepare(canvas, at, top - unit, at.height());
  }

  static double top(Platen at) {
    return at.below(at.hood() == Platen.Hood.FULL ? -13 : -9);
  }

  static void paint(Canvas canvas, Platen at) {
    HoodDrawing hood = new HoodDrawing(canvas, at);
    hood.paintWindow();
    hood.paintShell();
    hood.paintScale();
    if (hood.full) {
      hood.paintKnob();
    }
  }

  /** Its upper edge tears the paper, and lies between two lines so that it hides none. */
  private void paintWindow() {
    double edge = at.printLine() - 3 * at.line();
    double left = at.beside(-1, 2.2);
    double width = at.beside(1, 2.2) - left;
    pen.setFill(Theme.down("#6f7f7a2a", "#6f7f7a0c", "#ffffff14"));
    pen.fillRect(left, edge, width, sill - edge);
    pen.setFill(Color.web("#ffffff16"));
    for (double[] glint : new double[][] {{0.70, 0.09}, {0.81, 0.02}}) {
      double x = left + glint[0] * width;
      double slant = 0.6 * (sill - edge);
      pen.fillPolygon(
          new double[] {x, x + glint[1] * width, x + glint[1] * width - slant, x - slant},
          new double[] {edge, edge, sill, sill},
          4);
    }
    double thickness = Math.max(1, Math.rint(unit / 9));
    pen.setFill(Color.web("#ffffffd0"));
    pen.fillRect(left, edge - thickness, width, thickness);
    pen.setFill(Color.web("#3c463f70"));
    pen.fillRect(left, edge, width, thickness);
  }

  private void paintShell() {
    double widest = at.hood().ends - (full ? 1 : 0.2);
    pen.save();
    pen.translate(0.45 * unit, 0.2 * unit);
    outline(widest);
    pen.setFill(Color.web("#00000038"));
    pen.fill();
    pen.restore();

    outline(widest);
    double turn = (brow - top) / (at.height() - top);
    pen.setFill(
        new LinearGradient(
            0,
            top,
            0,
            at.height(),
            false,
            CycleMethod.NO_CYCLE,
            new Stop(0, Color.web("#ddd2b6")),
            new Stop(0.7 * turn, Color.web("#efe6cf")),
            new Stop(turn - 0.025, Color.web("#fbf6e6")),
            new Stop(Math.min(0.999, turn + 0.03), Color.web("#d9cdaf")),
            new Stop(1, Color.web("#bfb290"))));
    pen.fill();
    pen.setStroke(Color.web("#7d7357"));
    pen.setLineWidth(Math.max(1, unit / 10));
    pen.stroke();
  }

  /** A U that is open at the back, and widens toward the operator. */
  private void outline(double widest) {
    double atTop = full ? 5 : widest;
    double opening = full ? 1.6 : 0.9;
    double foot = at.height() - 0.5;
    double round = full ? 1.6 * unit : 0.6 * unit;
    pen.beginPath();
    pen.moveTo(at.paperLeft() + at.paperWidth() / 2, foot);
    double[][] left = {
      {widest, foot, 0.8 * unit},
      {widest, brow - 2 * unit, 6 * unit},
      {atTop, top, round},
      {opening, top, 0.5 * unit},
      {opening + 0.4, sill, round / 2}
    };
    List<double[]> corners = new ArrayList<>();
    for (int i = 0; i < 2 * left.length; i++) {
      double[] corner = left[Math.min(i, 2 * left.length - 1 - i)];
      corners.add(
          new double[] {at.beside(i < left.length ? -1 : 1, corner[0]), corner[1], corner[2]});
    }
    for (int i = 0; i < corners.size(); i++) {
      double[] here = corners.get(i);
      double[] next = corners.get((i + 1) % corners.size());
      pen.arcTo(here[0], here[1], next[0], next[1], here[2]);
    }
    pen.closePath();
  }

  private void paintScale() {
    pen.setFill(Color.web(at.hood() == Platen.Hood.LOW ? "#3a362d" : "#756c55"));
    pen.setFont(Theme.label(at.numberSize()));
    pen.setTextAlign(TextAlignment.CENTER);
    double thickness = Math.max(1, Math.round(unit / 11));
    for (int column = 1; column <= at.columns(); column++) {
      double x = at.middleOf(column - 1);
      pen.fillRect(
          Math.rint(x - thickness / 2), sill, thickness, (column % 5 == 0 ? 0.8 : 0.4) * unit);
      if (column == 1 || column % 10 == 0) {
        pen.fillText(String.valueOf(column), x, sill + 1.1 * unit + DIGIT_HEIGHT * at.numberSize());
      }
    }
  }

  private void paintKnob() {
    double left = at.beside(-1, 9.4);
    double width = 2.5 * at.cell();
    double middle = at.below(-5);
    pen.setFill(Color.web("#00000040"));
    pen.fillRoundRect(
        left + 0.5 * unit, middle - 2.9 * unit, width, 7 * unit, 1.5 * unit, 1.5 * unit);
    pen.fillRect(left + width, middle, 3 * at.cell(), 1.6 * unit);
    pen.setFill(Theme.down("#b3a98e", "#fffdf4", "#e4dbc2", "#8d8369"));
    pen.fillRoundRect(left, middle - 1.1 * unit, width + 3.2 * at.cell(), 2.2 * unit, unit, unit);
    pen.fillRoundRect(left, middle - 3.5 * unit, width, 7 * unit, 1.4 * unit, 1.4 * unit);
    pen.setFill(Color.web("#00000038"));
    for (int rib = -6; rib <= 6; rib++) {
      pen.fillRect(
          left + 1, middle + 3.4 * unit * Math.sin(rib * 0.22), width - 2, Math.max(1, 0.1 * unit));
    }
  }
}
