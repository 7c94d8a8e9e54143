package teleprinter.ui.paper;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.SplittableRandom;
import javafx.scene.Group;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.paint.ImagePattern;
import javafx.scene.paint.Paint;
import javafx.scene.shape.Polygon;
import javafx.scene.shape.Rectangle;
import teleprinter.paper.PaperLine;
import teleprinter.ui.live.Snapshot;
import teleprinter.ui.parts.Theme;

/** The sheet with its ink. It holds a picture only of each line that can be seen. */
final class RollView extends Group {
  private static final int LINES_BELOW = 3;
  private static final Color SELECTED = Color.web("#f0a93066");

  private final Rectangle sheet = new Rectangle();
  private final Polygon tornEdge = new Polygon();
  private final Group highlights = new Group();
  private final Group ink = new Group();
  private final Map<Long, InkLine> lines = new HashMap<>();
  private final Deque<InkLine> spare = new ArrayDeque<>();
  private Platen at;
  private TypeStyle style = new TypeStyle(false, false);

  RollView(Platen first) {
    at = first;
    sheet.setId("sheet");
    ink.setId("ink");
    sheet.setFill(
        Theme.across("#e6d9ae", "#f5ecca", "#f8f0d3", "#f8f0d3", "#f8f0d3", "#f5ecca", "#e3d5a8"));
    tornEdge.setFill(sheet.getFill());
    Rectangle grain = new Rectangle();
    grain.xProperty().bind(sheet.xProperty());
    grain.yProperty().bind(sheet.yProperty());
    grain.widthProperty().bind(sheet.widthProperty());
    grain.heightProperty().bind(sheet.heightProperty());
    grain.setFill(grain());
    Group blank = new Group(sheet, grain);
    blank.setCache(true);
    getChildren().addAll(tornEdge, blank, highlights, ink);
  }

  /** Faint brown fibres, as a tile. */
  private static Paint grain() {
    int size = 96;
    int[] specks =
        new SplittableRandom(33)
            .ints((long) size * size, 0, 13)
            .map(alpha -> alpha << 24 | 0x6B5424)
            .toArray();
    WritableImage tile = new WritableImage(size, size);
    tile.getPixelWriter()
        .setPixels(0, 0, size, size, PixelFormat.getIntArgbInstance(), specks, 0, size);
    return new ImagePattern(tile, 0, 0, size, size, false);
  }

  void resize(Platen platen, TypeStyle newStyle) {
    at = platen;
    style = newStyle;
    lines.clear();
    spare.clear();
    ink.getChildren().clear();
    sheet.setX(at.paperLeft());
    sheet.setWidth(at.paperWidth());
    int teeth = at.columns();
    tornEdge.getPoints().clear();
    for (int point = 0; point <= 2 * teeth; point++) {
      tornEdge
          .getPoints()
          .addAll(
              at.paperLeft() + at.paperWidth() * point / (2 * teeth),
              point % 2 == 0 ? 1 : -0.6 * at.cell());
    }
  }

  /** {@code position} is the line on the platen. */
  void show(Snapshot.Roll roll, double position, Selection selection) {
    long top = Math.max(roll.first(), (long) position - at.linesInView());
    long bottom = (long) position + LINES_BELOW;
    for (Iterator<Map.Entry<Long, InkLine>> all = lines.entrySet().iterator(); all.hasNext(); ) {
      Map.Entry<Long, InkLine> each = all.next();
      if (each.getKey() < top || each.getKey() > bottom) {
        each.getValue().setVisible(false);
        spare.add(each.getValue());
        all.remove();
      }
    }
    highlights.getChildren().clear();
    for (long number = top; number <= bottom; number++) {
      showLine(number, roll.line(number), footOf(number, position), selection);
    }
    double edge =
        roll.first() == 0
            ? -at.line()
            : Math.max(-at.line(), footOf(roll.first(), position) - 3 * at.line());
    sheet.setY(edge);
    sheet.setHeight(at.below(2.2) - edge);
    tornEdge.setTranslateY(edge);
  }

  private void showLine(long number, PaperLine line, double foot, Selection selection) {
    if (!line.isBlank() || lines.containsKey(number)) {
      InkLine picture = lines.computeIfAbsent(number, unused -> takeSpare());
      picture.show(number, line, style);
      picture.setTranslateY(foot - picture.height());
    }
    int selected = Math.min(selection.to(number), at.columns()) - selection.from(number);
    if (selected > 0) {
      Rectangle highlight =
          new Rectangle(
              at.typeLeft() + selection.from(number) * at.cell(),
              foot - at.line(),
              selected * at.cell(),
              at.line());
      highlight.setFill(SELECTED);
      highlights.getChildren().add(highlight);
    }
  }

  private InkLine takeSpare() {
    InkLine picture = spare.poll();
    if (picture == null) {
      picture = new InkLine(at);
      ink.getChildren().add(picture);
    }
    picture.setVisible(true);
    return picture;
  }

  private double footOf(long number, double position) {
    return Math.round(at.printLine() + ((double) number - position) * at.line());
  }
}
