package teleprinter.ui.tape;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javafx.geometry.VPos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import teleprinter.ui.parts.ResizableCanvas;
import teleprinter.ui.parts.Theme;

/** The holes and names of a few rows. It is painted when they change, and otherwise only moved. */
final class TapeTile extends Canvas {
  static final int ROWS = 12;

  /** Added to a row that is known to be damaged. */
  static final int DAMAGED = 0x100;

  /** Added to a row that differs in another read. */
  static final int DIFFERING = 0x200;

  /** The most letters of a name that leave room for the value beside it. */
  private static final int SHORT_NAME = 3;

  static final Color NAME = Color.web("#1f1c16");
  private static final Color VALUE = Color.web("#544d3d");
  private static final Color DIFFERENCE = Color.web("#2a7de199");
  private static final Color DAMAGE = Color.web("#e5352288");

  private final RowDrawing tape;
  private final boolean onMachine;
  private final double pitch;
  private final int[] painted = new int[ROWS];

  /** It has a row's room to spare above and below. */
  TapeTile(double stripWidth, RowDrawing tape, double pitch, boolean onMachine) {
    super(stripWidth, Math.ceil((ROWS + 1) * pitch));
    this.tape = tape;
    this.onMachine = onMachine;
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
        paint(pen, rows[i], (onMachine ? ROWS - i : i + 1) * pitch, names.apply(i));
      }
    }
  }

  private void paint(GraphicsContext pen, int row, double y, String name) {

    if ((row & (DAMAGED | DIFFERING)) != 0) {
      pen.setFill((row & DAMAGED) != 0 ? DAMAGE : DIFFERENCE);
      pen.fillRect(tape.left(), y - pitch / 2, tape.width(), pitch);
    }
    tape.holes(pen, row, y, ResizableCanvas.BACKGROUND);
    double beside = tape.left() + tape.width() + 0.4 * pitch;
    ResizableCanvas.write(pen, name, beside, y, TextAlignment.LEFT, onMachine ? NAME : Color.WHITE);
    if (onMachine && !name.isEmpty() && name.length() <= SHORT_NAME) {
      ResizableCanvas.write(
          pen,
          String.format("%02X", row & 0xFF),
          getWidth() - 0.4 * pitch,
          y,
          TextAlignment.RIGHT,
          VALUE);
    }
  }
}
