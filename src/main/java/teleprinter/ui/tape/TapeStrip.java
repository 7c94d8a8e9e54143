package teleprinter.ui.tape;

import java.util.Locale;
import java.util.function.Consumer;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import teleprinter.ascii.Ascii;
import teleprinter.ascii.Edition;
import teleprinter.ascii.National;
import teleprinter.ascii.Typewheel;
import teleprinter.tape.Tape;
import teleprinter.tape.TapeSize;
import teleprinter.ui.live.Snapshot;
import teleprinter.ui.parts.Glide;
import teleprinter.ui.parts.Look;
import teleprinter.ui.parts.Sketch;

/** A tape running upward past its pins, at true proportions, with track 8 on the left. */
public final class TapeStrip extends Sketch {
  private static final double TAPE_SHARE = 0.66;
  private static final double MARGIN_SHARE = 0.06;
  private static final Color PAPER = Color.web("#ecd98f");

  private static final Color MARK = Color.web("#ff5a3c");

  private final boolean punch;
  private final Glide position = new Glide(row -> repaint());
  private Snapshot.Strip strip = Snapshot.Strip.EMPTY;
  private Typewheel wheel = new Typewheel(Edition.ASA_1963, National.US, false);

  /** {@code pointed} is given the row under the pointer in words, or "". */
  TapeStrip(boolean punch, Consumer<String> pointed) {
    super(punch ? "Tape in the punch" : "Tape in the reader");
    this.punch = punch;
    setId(punch ? "punch-tape" : "reader-tape");
    setOnMouseMoved(
        event ->
            pointed.accept(
                describe(Math.round(position.value() + (event.getY() - pins()) / pitch()))));
    setOnMouseExited(event -> pointed.accept(""));
  }

  void show(Snapshot.Strip newStrip, Typewheel newWheel) {
    if (newStrip.equals(strip) && newWheel.equals(wheel)) {
      return;
    }
    strip = newStrip;
    wheel = newWheel;
    position.to(
        (double) strip.position(),
        Math.abs((double) strip.position() - position.value()) > 12 ? 0 : 70);
    repaint();
  }

  /** Empty where there is no row. */
  String describe(long number) {
    int row = strip.row(number);
    return row < 0
        ? ""
        : String.format(
            Locale.ROOT,
            "Row %,d: %03o octal, %02X hex, %s",
            number + 1,
            row,
            row,
            wheel.label(Ascii.code(row)));
  }

  public double pins() {
    return Math.round(getHeight() * (punch ? 0.82 : 0.45));
  }

  public double pitch() {
    return getWidth() * TAPE_SHARE * TapeSize.PITCH / TapeSize.WIDTH;
  }

  @Override
  protected void paint(GraphicsContext pen, double width, double height) {
    paintBackground(pen, width, height);
    double left = width * MARGIN_SHARE;
    double tapeWidth = width * TAPE_SHARE;
    if (punch || strip.length() > 0) {
      paintPaper(pen, left, tapeWidth, height);
      pen.setFont(Look.type(pitch() * 1.08));
      for (long number = (long) (position.value() - pins() / pitch()) - 1;
          middleOf(number) < height + pitch();
          number++) {
        paintRow(pen, number, left, tapeWidth);
      }
    } else {
      pen.setFill(Color.web("#ffffff0e"));
      pen.fillRect(left, 0, tapeWidth, height);
      pen.setFont(Look.label(width * 0.095));
      write(
          pen,
          "Drop a tape\nfile here",
          left + tapeWidth / 2,
          pins() / 2,
          TextAlignment.CENTER,
          QUIET);
    }
    pen.setFill(Look.down("#d5d9de", "#7d828a"));
    pen.fillRoundRect(0, pins() - 2 * pitch(), left, 4 * pitch(), 3, 3);
    pen.setFill(Color.web("#9aa0a855"));
    pen.fillRect(left, pins() - 2 * pitch(), tapeWidth, 1.4 * pitch());
    pen.fillRect(left, pins() + 0.6 * pitch(), tapeWidth, 1.4 * pitch());
    pen.setStroke(MARK);
    pen.setLineWidth(pitch() / 6);
    pen.strokeRect(left, pins() - 0.55 * pitch(), tapeWidth, 1.1 * pitch());
  }

  /** A Model 33 tears tape to a point at its start, and a notch at its end. */
  private void paintPaper(GraphicsContext pen, double left, double width, double height) {
    double point = 2.5 * pitch();
    double top = Math.max(-point, middleOf(-1) - (punch ? 2 * pitch() : 0));
    double bottom =
        punch ? height + point : Math.min(height + point, middleOf(strip.length()) + point);
    pen.setFill(PAPER);
    pen.fillPolygon(
        new double[] {left, left + width / 2, left + width, left + width, left + width / 2, left},
        new double[] {top, top - point, top, bottom, bottom - point, bottom},
        6);
  }

  private void paintRow(GraphicsContext pen, long number, double left, double width) {
    int row = strip.row(number);
    if (row < 0) {
      return;
    }
    double scale = width / TapeSize.WIDTH;
    double y = middleOf(number);
    pen.setFill(BACKGROUND);
    hole(pen, left + width - TapeSize.FEED_TRACK * scale, y, TapeSize.FEED_HOLE * scale);
    for (int bit = 0; bit < 8; bit++) {
      if ((row >> bit & 1) == 1) {
        hole(pen, left + width - TapeSize.track(bit) * scale, y, TapeSize.DATA_HOLE * scale);
      }
    }
    if (!Tape.isLeader(row)) {
      write(
          pen,
          wheel.label(Ascii.code(row)),
          left + width + 0.6 * pitch(),
          y,
          TextAlignment.LEFT,
          number == strip.position() ? MARK : QUIET);
    }
  }

  private static void hole(GraphicsContext pen, double x, double y, double size) {
    pen.fillOval(x - size / 2, y - size / 2, size, size);
  }

  private double middleOf(long number) {
    return pins() + ((double) number - position.value()) * pitch();
  }
}
