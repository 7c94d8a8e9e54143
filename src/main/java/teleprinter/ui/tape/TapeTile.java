package teleprinter.ui.tape;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javafx.geometry.VPos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import teleprinter.tape.gauge.Gauge;
import teleprinter.ui.parts.ResizableCanvas;
import teleprinter.ui.parts.Theme;

/** The holes and names of a few rows. It is painted when they change, and otherwise only moved. */
final class TapeTile extends Canvas {
  static final int ROWS = 12;

  /** Added to a row that is known to be damaged. */
  static final int DAMAGED = 0x100;

  /** Added to a row that differs in another read. */
  static final int DIFFERING = 0x200;

  private static final Color DIFFERENCE = Color.web("#2a7de199");
  private static final Color DAMAGE = Color.web("#e5352288");

  private final Gauge gauge;
  private final double left;
  private final double width;
  private final double pitch;
  private final int[] painted = new int[ROWS];

  /** It has a row's room to spare above and below. */
  TapeTile(double stripWidth, double left, double width, double pitch, Gauge gauge) {
    super(stripWidth, Math.ceil((ROWS + 1) * pitch));
    this.left = left;
    this.gauge = gauge;
    this.width = width;
    this.pitch = pitch;
    Arrays.fill(painted, -1);
    getGraphicsContext2D().setFont(Theme.type(pitch * 1.08));
    getGraphicsContext2D().setTextBaseline(VPos.CENTER);
  }

  /** A row is -1 where there is no tape. */
  void show(int[] rows, IntFunction<String> names) {
    GraphicsContext pen = getGraphicsContext2D();
    if (IntStream.range(0, ROWS).anyMatch(i -> painted[i] >= 0 && painted[i] != rows[i])) {
      pen.clearRect(0, 0, getWidth(), getHeight());
      Arrays.fill(painted, -1);
    }
    for (int i = 0; i < ROWS; i++) {
      if (painted[i] != rows[i]) {
        painted[i] = rows[i];
        paint(pen, rows[i], (i + 1) * pitch, names.apply(i));
      }
    }
  }

  private void paint(GraphicsContext pen, int row, double y, String name) {
    double scale = width / gauge.width();
    if ((row & (DAMAGED | DIFFERING)) != 0) {
      pen.setFill((row & DAMAGED) != 0 ? DAMAGE : DIFFERENCE);
      pen.fillRect(left, y - pitch / 2, width, pitch);
    }
    pen.setFill(ResizableCanvas.BACKGROUND);
    for (Gauge.Hole hole : gauge.holesOf(row)) {
      double size = hole.diameter() * scale;
      pen.fillOval(left + width - hole.across() * scale - size / 2, y - size / 2, size, size);
    }
    pen.setFill(ResizableCanvas.QUIET);
    pen.fillText(name, left + width + 0.6 * pitch, y);
  }
}
