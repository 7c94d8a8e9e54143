package teleprinter.ui.paper;

import java.util.List;
import java.util.SplittableRandom;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import teleprinter.paper.Paper;
import teleprinter.paper.PaperLine;
import teleprinter.paper.Strike;
import teleprinter.ui.parts.Look;

/** One line's ink. It is painted when it changes, and only moved as the paper feeds. */
public final class InkLine extends Canvas {
  private static final Color INK = Color.web("#17151f");

  private PaperLine shown = PaperLine.BLANK;
  private long number = -1;

  /** Twice a line high, for strikes that are half a line up, and a cell wider on each side. */
  InkLine(Platen at) {
    super((at.columns() + 2) * at.cell(), Math.ceil(2 * at.line()));
    setLayoutX(Math.floor(at.typeLeft() - at.cell()));
    getGraphicsContext2D().setFont(Look.type(at.cell() / Look.ADVANCE));
    getGraphicsContext2D().setFill(INK);
  }

  public PaperLine shown() {
    return shown;
  }

  void show(long newNumber, PaperLine line, Platen at, boolean plain) {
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
    GraphicsContext pen = getGraphicsContext2D();
    if (painted == 0) {
      pen.clearRect(0, 0, getWidth(), getHeight());
    }
    int[] struck = new int[Paper.MOST_COLUMNS];
    strikes.subList(0, painted).forEach(strike -> struck[strike.column()]++);
    for (Strike strike : strikes.subList(painted, strikes.size())) {
      // Seeded by its place, so that a strike looks the same each time that it is painted.
      SplittableRandom wear =
          new SplittableRandom(
              (number * Paper.MOST_COLUMNS + strike.column()) * 64 + struck[strike.column()]++);
      double x =
          at.typeLeft()
              - getLayoutX()
              + (strike.column() + (plain ? 0 : wear.nextDouble(-0.035, 0.035))) * at.cell();
      double y =
          getHeight()
              - Math.round((strike.raised() ? 0.74 : 0.24) * at.line())
              + (plain ? 0 : wear.nextDouble(-0.045, 0.045) * at.cell());
      pen.setGlobalAlpha(plain ? 1 : wear.nextDouble(0.74, 0.93));
      strike(pen, strike.glyph(), x, y, at.cell());
    }
  }

  private static void strike(GraphicsContext pen, char glyph, double x, double y, double cell) {
    if (glyph != Strike.SUBSTITUTE) {
      pen.fillText(String.valueOf(glyph), x, y);
      return;
    }
    // The face lacks ␦, which is a question mark in a mirror.
    pen.save();
    pen.setFill(Color.web("#b3190d"));
    pen.setTransform(-1, 0, 0, 1, x + cell, y);
    pen.fillText("?", 0, 0);
    pen.restore();
  }
}
