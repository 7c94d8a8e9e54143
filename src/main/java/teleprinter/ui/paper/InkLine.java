package teleprinter.ui.paper;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import javafx.scene.Group;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.paint.CycleMethod;
import javafx.scene.paint.LinearGradient;
import javafx.scene.paint.Paint;
import javafx.scene.paint.Stop;
import teleprinter.paper.Paper;
import teleprinter.paper.PaperLine;
import teleprinter.paper.Strike;
import teleprinter.ui.parts.Theme;

/** One line's ink. It is painted when it changes, and only moved as the paper feeds. */
public final class InkLine extends Group {
  /**
   * JavaFX redraws a whole canvas when any of it changes, so a line is split into several canvases.
   */
  private static final int PIECE_COLUMNS = 12;

  private static final Color INK = Color.web("#17151f");
  private static final Color PAPER = Color.web("#f6edcf");

  private final Platen at;
  private final Map<Integer, Canvas> pieces = new HashMap<>();
  private PaperLine shown = PaperLine.BLANK;
  private long number = -1;

  InkLine(Platen at) {
    this.at = at;
    setAutoSizeChildren(false);
  }

  /** Two lines high, to leave room for strikes that are raised by half a line. */
  double height() {
    return Math.ceil(2 * at.line());
  }

  /**
   * Each canvas has a spare column on both sides, and is drawn on with the view's x coordinates.
   */
  private Canvas newPiece(int index) {
    Canvas piece = new Canvas((PIECE_COLUMNS + 2) * at.cell(), height());
    piece.setLayoutX(Math.floor(at.typeLeft() + (index * PIECE_COLUMNS - 1) * at.cell()));
    GraphicsContext pen = piece.getGraphicsContext2D();
    pen.translate(-piece.getLayoutX(), 0);
    pen.setFont(Theme.type(at.cell() / Theme.ADVANCE));
    getChildren().add(piece);
    return piece;
  }

  private static void wipe(Canvas piece) {
    piece
        .getGraphicsContext2D()
        .clearRect(piece.getLayoutX(), 0, piece.getWidth(), piece.getHeight());
  }

  public PaperLine shown() {
    return shown;
  }

  void show(long newNumber, PaperLine line, TypeStyle style) {
    if (newNumber == number && line.equals(shown)) {
      return;
    }
    List<Strike> before = newNumber == number ? shown.visibleStrikes() : List.of();
    List<Strike> strikes = line.visibleStrikes();
    boolean grown =
        strikes.size() >= before.size() && strikes.subList(0, before.size()).equals(before);
    int painted = grown ? before.size() : 0;
    number = newNumber;
    shown = line;
    if (painted == 0) {
      pieces.values().forEach(InkLine::wipe);
    }
    boolean plain = style.even();
    int[] struck = new int[Paper.MOST_COLUMNS];
    strikes.subList(0, painted).forEach(strike -> struck[strike.column()]++);
    for (Strike strike : strikes.subList(painted, strikes.size())) {
      // Seeded by its place, so that a strike looks the same each time that it is painted.
      SplittableRandom wear =
          new SplittableRandom(
              (number * Paper.MOST_COLUMNS + strike.column()) * 64 + struck[strike.column()]);
      int earlier = struck[strike.column()]++;
      double x =
          at.typeLeft()
              + (strike.column() + (plain ? 0 : wear.nextDouble(-0.015, 0.015))) * at.cell();
      double y =
          height()
              - Math.round((strike.raised() ? 0.74 : 0.24) * at.line())
              + (plain ? 0 : wear.nextDouble(-0.018, 0.018) * at.cell());
      GraphicsContext pen =
          pieces
              .computeIfAbsent(strike.column() / PIECE_COLUMNS, this::newPiece)
              .getGraphicsContext2D();
      pen.setFill(plain || earlier > 0 ? INK : ribbon(wear, strike.column(), y));
      strike(pen, style, strike.glyph(), x, y, plain ? 1 : 1 + 0.12 * Math.min(earlier, 3));
    }
  }

  /**
   * A ribbon is wetter in some stretches than in others, and type presses harder at its head or its
   * foot.
   */
  private Paint ribbon(SplittableRandom wear, int column, double baseline) {
    double density =
        0.84
            + 0.05 * Math.sin(0.35 * column + 2.1 * (double) number)
            + wear.nextDouble(-0.04, 0.04);
    double tilt = wear.nextDouble(-0.06, 0.1);
    return new LinearGradient(
        0,
        baseline - at.cell(),
        0,
        baseline,
        false,
        CycleMethod.NO_CYCLE,
        new Stop(0, PAPER.interpolate(INK, density - tilt)),
        new Stop(1, PAPER.interpolate(INK, density + tilt)));
  }

  private void strike(
      GraphicsContext pen, TypeStyle style, char glyph, double x, double y, double weight) {
    if (glyph != Strike.SUBSTITUTE) {
      style.draw(pen, glyph, x, y, at.cell(), weight);
      return;
    }
    // The font lacks ␦, so draw a mirrored question mark.
    pen.save();
    pen.setFill(Color.web("#b3190d"));
    pen.transform(-1, 0, 0, 1, x + at.cell(), y);
    style.draw(pen, '?', 0, 0, at.cell(), weight);
    pen.restore();
  }
}
