package teleprinter.ui.paper;

import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import teleprinter.ui.parts.Theme;

/** Paints the parts of the machine that stand still. */
final class Mechanism {
  /** How far above the print line the platen reaches, in units. */
  static final double TOP = -4.6;

  /** The height of a digit, as a share of the size of its font. */
  private static final double DIGIT_HEIGHT = 0.73;

  private Mechanism() {}

  /** What lies behind the paper: the platen, its shaft and its knob. */
  static void paintBack(Canvas canvas, Platen at) {
    GraphicsContext pen = prepare(canvas, at);
    double left = at.paperLeft() - 2.2 * at.cell();
    double width = at.paperWidth() + 4.4 * at.cell();
    pen.setFill(Theme.down("#666a70", "#e3e6ea", "#8b9097", "#3c3f44"));
    pen.fillRect(left - 2 * at.cell(), at.below(-1), width + 3.4 * at.cell(), 1.4 * at.unit());
    pen.setFill(Theme.down("#1a1a1c", "#55565a", "#2a2a2d", "#121213", "#050505"));
    pen.fillRoundRect(left, at.below(-4.2), width, 8 * at.unit(), at.unit(), at.unit());
    double knob = left - 3.3 * at.cell();
    pen.setFill(Theme.down("#8d8571", "#efe8d4", "#c6bda5", "#8d8571", "#4d483c"));
    pen.fillRoundRect(knob, at.below(-3.9), 2.5 * at.cell(), 7.2 * at.unit(), at.unit(), at.unit());
    pen.setFill(Color.web("#00000030"));
    for (int ridge = -5; ridge <= 5; ridge++) {
      pen.fillRect(
          knob,
          at.below(-0.3 + 3.5 * Math.sin(ridge * 0.26)),
          2.5 * at.cell(),
          Math.max(1, 0.12 * at.unit()));
    }
  }

  /**
   * What lies in front of the paper: the shadow where it turns under, the ribbon, the rail and the
   * scale.
   */
  static void paintFront(Canvas canvas, Platen at) {
    GraphicsContext pen = prepare(canvas, at);
    pen.setFill(Theme.down("#00000000", "#00000018", "#00000000"));
    pen.fillRect(at.paperLeft(), at.below(TOP), at.paperWidth(), 2.4 * at.unit());
    pen.setFill(Theme.down("#00000000", "#00000038", "#000000b0"));
    pen.fillRect(at.paperLeft(), at.below(0), at.paperWidth(), 3.8 * at.unit());
    pen.setFill(Theme.down("#0c0c0d", "#1d1e20"));
    pen.fillRect(0, at.below(3.7), at.span(), 3 * at.unit());
    double left = at.paperLeft() - 1.2 * at.cell();
    double width = at.paperWidth() + 2.4 * at.cell();
    pen.setFill(Theme.down("#2c2a36", "#17161d"));
    pen.fillRect(left, at.below(1.1), width, 1.3 * at.unit());
    pen.setFill(Theme.across("#7c8188", "#eceff2", "#62666c"));
    for (double post : new double[] {left, left + width}) {
      pen.fillRoundRect(
          post - 0.35 * at.unit(),
          at.below(0.7),
          0.7 * at.unit(),
          4.6 * at.unit(),
          0.5 * at.unit(),
          0.5 * at.unit());
    }
    pen.setFill(Theme.down("#6b7076", "#f1f3f5", "#7f848b", "#33363a"));
    pen.fillRect(0, at.below(4.6), at.span(), 0.7 * at.unit());
    pen.setFill(Theme.down("#e6dfcc", "#d5ccb6", "#cbc2ab"));
    pen.fillRect(0, at.below(6), at.span(), 3 * at.unit());
    paintScale(pen, at);
  }

  private static void paintScale(GraphicsContext pen, Platen at) {
    pen.setFill(Color.web("#3a362d"));
    pen.setFont(Theme.label(at.numberSize()));
    pen.setTextAlign(TextAlignment.CENTER);
    double thickness = Math.max(1, Math.round(at.unit() / 11));
    for (int column = 1; column <= at.columns(); column++) {
      double x = at.middleOf(column - 1);
      pen.fillRect(
          Math.rint(x - thickness / 2),
          at.below(6),
          thickness,
          (column % 5 == 0 ? 1 : 0.55) * at.unit());
      if (column == 1 || column % 10 == 0) {
        pen.fillText(String.valueOf(column), x, at.below(7.1) + DIGIT_HEIGHT * at.numberSize());
      }
    }
  }

  /** Sizes a canvas to the mechanism, and returns a graphics context in the view's coordinates. */
  private static GraphicsContext prepare(Canvas canvas, Platen at) {
    double top = Math.floor(at.below(TOP));
    canvas.setWidth(at.span());
    canvas.setHeight(at.height() - top);
    canvas.setLayoutY(top);
    GraphicsContext pen = canvas.getGraphicsContext2D();
    pen.setTransform(1, 0, 0, 1, 0, 0);
    pen.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
    pen.translate(0, -top);
    return pen;
  }
}
