package teleprinter.ui.paper;

import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.paint.Paint;
import teleprinter.ui.parts.Theme;

/** Paints what stands still under the hood. */
final class Mechanism {
  private Mechanism() {}

  /** What lies behind the paper: the roll in its well, the dark inside, and the platen. */
  static void paintBack(Canvas canvas, Platen at) {
    double top = HoodDrawing.top(at);
    double unit = at.unit();
    GraphicsContext pen = prepare(canvas, at, top - 9 * unit, at.below(4));
    if (at.hood() == Platen.Hood.FULL) {
      fillAcross(pen, at, 2.2, top - 8.6 * unit, 9 * unit, Theme.down("#5d553f", "#2b271d"));
      fillAcross(
          pen, at, 3.2, top - 5 * unit, 1.1 * unit, Theme.down("#77797b", "#f0f1f2", "#505254"));
      fillAcross(
          pen,
          at,
          1.5,
          top - 6.4 * unit,
          3.9 * unit,
          Theme.down("#5e1712", "#c2382b", "#7d1d16", "#3a0d09"));
      fillAcross(
          pen,
          at,
          0.5,
          top - 8.2 * unit,
          7.8 * unit,
          Theme.down("#a8935f", "#e8d9a8", "#b9a46e", "#62532f"));
    }
    fillAcross(pen, at, 2.2, top, at.below(5) - top, Color.web("#171613"));
    fillAcross(pen, at, 1.7, at.below(-2), 1.3 * unit, Theme.down("#666a70", "#e3e6ea", "#3c3f44"));
    fillAcross(
        pen,
        at,
        0.8,
        at.below(-5),
        7.4 * unit,
        Theme.down("#1a1a1c", "#5c5d61", "#2a2a2d", "#050505"));
  }

  /**
   * What lies in front of the paper: the shadow where it turns under, the rails and the code bars.
   */
  static void paintFront(Canvas canvas, Platen at) {
    double unit = at.unit();
    GraphicsContext pen = prepare(canvas, at, at.below(-0.2), at.below(8));
    pen.setFill(Theme.down("#00000000", "#00000030", "#000000d0"));
    pen.fillRect(at.paperLeft(), at.below(0), at.paperWidth(), 2.2 * unit);
    fillAcross(pen, at, 2.2, at.below(2), 6 * unit, Theme.down("#0c0b0a", "#24221d"));
    fillAcross(
        pen, at, 2.2, at.below(2.9), 0.6 * unit, Theme.down("#4b4f54", "#d5d8db", "#2b2d30"));
    for (double bar = 4.2; bar < 7.6; bar += 0.48) {
      fillAcross(
          pen, at, 2.2, Math.rint(at.below(bar)), Math.max(1, 0.16 * unit), Color.web("#55554f"));
    }
    // The function levers stand in a comb behind the bars.
    pen.setFill(Color.web("#8a7a5255"));
    for (int lever = 0; lever < at.columns(); lever += lever % 12 == 9 ? 3 : 1) {
      pen.fillRect(
          Math.rint(at.middleOf(lever)), at.below(4), Math.max(1, 0.15 * unit), 3.8 * unit);
    }
  }

  /** Fills a bar that reaches this many columns beyond both edges of the paper. */
  private static void fillAcross(
      GraphicsContext pen, Platen at, double beyond, double top, double height, Paint paint) {
    double left = at.beside(-1, beyond);
    pen.setFill(paint);
    pen.fillRoundRect(
        left, top, at.beside(1, beyond) - left, height, 0.6 * at.unit(), 0.6 * at.unit());
  }

  /**
   * Sizes a canvas to a band of the view, and returns a graphics context in the view's coordinates.
   */
  static GraphicsContext prepare(Canvas canvas, Platen at, double top, double bottom) {
    canvas.setWidth(Math.ceil(at.span()));
    canvas.setHeight(Math.ceil(bottom - top));
    canvas.setLayoutY(Math.floor(top));
    GraphicsContext pen = canvas.getGraphicsContext2D();
    pen.setTransform(1, 0, 0, 1, 0, 0);
    pen.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
    pen.translate(0, -canvas.getLayoutY());
    return pen;
  }
}
