package teleprinter.ui.line;

import java.util.Arrays;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.TextAlignment;
import teleprinter.ui.parts.ResizableCanvas;
import teleprinter.ui.parts.Theme;

/** Which pins to join for a loopback test, looking at a DE-9 adapter's pins. */
final class PlugPicture extends ResizableCanvas {
  private static final List<String> PINS =
      List.of("DCD", "RX", "TX", "DTR", "GND", "DSR", "RTS", "CTS", "RI");
  private static final Color NEEDED = Color.web("#ff5a3c");
  private static final Color OPTIONAL = Color.web("#5cb3ff");

  PlugPicture() {
    super("Join pin 2 to pin 3. For the handshakes, also join 7 to 8, and 4 to 6 and 1.");
    setId("plug");
    setStyle("-fx-min-height: 12em; -fx-pref-height: 12em;");
  }

  @Override
  protected void paint(GraphicsContext pen, double width, double height) {
    paintBackground(pen, width, height);
    double em = height / 12;
    pen.setFill(Color.web("#3b3e43"));
    pen.setStroke(Color.web("#c3c7cd"));
    pen.setLineWidth(0.35 * em);
    pen.setLineJoin(StrokeLineJoin.ROUND);
    double[] xs = {1.5 * em, 21.5 * em, 19.3 * em, 3.7 * em};
    double[] ys = {2.4 * em, 2.4 * em, 9.6 * em, 9.6 * em};
    pen.fillPolygon(xs, ys, 4);
    pen.strokePolygon(xs, ys, 4);
    join(pen, em, NEEDED, place(2), place(3));
    join(pen, em, OPTIONAL, place(7), place(8));
    join(
        pen, em, OPTIONAL, place(1), place(6), new Point2D(7.2, 6), new Point2D(13.6, 6), place(4));
    pen.setFont(Theme.label(0.95 * em));
    for (int pin = 1; pin <= PINS.size(); pin++) {
      Point2D at = place(pin).multiply(em);
      pen.setFill(Color.web("#e5c66b"));
      pen.fillOval(at.getX() - 0.8 * em, at.getY() - 0.8 * em, 1.6 * em, 1.6 * em);
      write(pen, String.valueOf(pin), at.getX(), at.getY(), TextAlignment.CENTER, Color.BLACK);
      write(
          pen,
          PINS.get(pin - 1),
          at.getX(),
          (pin <= 5 ? 1.2 : 10.8) * em,
          TextAlignment.CENTER,
          Color.WHITE);
    }
    write(pen, "Join 2 to 3 (RX to TX).", 23 * em, 3 * em, TextAlignment.LEFT, NEEDED);
    write(
        pen,
        "For the handshakes, also\n7 to 8, and 4 to 6 and 1.",
        23 * em,
        5.7 * em,
        TextAlignment.LEFT,
        OPTIONAL);
    write(
        pen,
        "On a bare board, join\nits TX and RX pins.",
        23 * em,
        8.9 * em,
        TextAlignment.LEFT,
        QUIET);
  }

  private static Point2D place(int pin) {
    return pin <= 5 ? new Point2D(0.7 + 3.6 * pin, 4.3) : new Point2D(2.5 + 3.6 * (pin - 5), 7.7);
  }

  private static void join(GraphicsContext pen, double em, Color colour, Point2D... points) {
    pen.setStroke(colour);
    pen.strokePolyline(
        Arrays.stream(points).mapToDouble(point -> point.getX() * em).toArray(),
        Arrays.stream(points).mapToDouble(point -> point.getY() * em).toArray(),
        points.length);
  }
}
