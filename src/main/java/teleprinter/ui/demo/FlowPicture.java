package teleprinter.ui.demo;

import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.DC1;
import static teleprinter.ascii.Ascii.DC3;
import static teleprinter.ascii.Ascii.LF;

import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import teleprinter.ascii.Ascii;
import teleprinter.demo.FlowDemoSettings;
import teleprinter.demo.FlowView;
import teleprinter.ui.parts.Theme;

/**
 * XON/XOFF: the host, the two wires, the buffer and the printer. The text moves from right to left,
 * so that it can be read on the wire and in the buffer.
 */
final class FlowPicture extends Picture<FlowView> {
  private static final Rectangle2D BUFFER = new Rectangle2D(136, 34, 348, 132);
  private static final double HOST_LEFT = 748;
  private static final double TEXT_WIRE = 78;
  private static final double CONTROL_WIRE = 146;

  FlowPicture() {
    super("flow-plot", 860, 296);
  }

  @Override
  String describe(FlowView flow) {
    return "Buffer "
        + flow.waiting().length()
        + " of "
        + flow.settings().buffer()
        + ", "
        + flow.lost()
        + " lost";
  }

  @Override
  void draw(GraphicsContext pen, FlowView flow) {
    box(pen, 8, BUFFER.getMinY(), 96, BUFFER.getHeight(), BOX);
    centred(pen, "Printer", LABEL, 56, 17, Color.WHITE);
    character(pen, flow.printed(), 64, 56, 100, Color.WHITE);
    arrow(pen, BUFFER.getMinX() - 5, 51, 106, 51, DATA);

    box(
        pen,
        HOST_LEFT,
        BUFFER.getMinY(),
        104,
        BUFFER.getHeight(),
        flow.senderStopped() ? STOP : BOX);
    centred(pen, "Host", LABEL, HOST_LEFT + 52, 17, Color.WHITE);
    centred(
        pen,
        flow.senderStopped() ? "stopped" : "free to\nsend",
        LABEL + 2,
        HOST_LEFT + 52,
        100,
        flow.senderStopped() ? Color.BLACK : GO);

    drawBuffer(pen, flow);
    drawWires(pen, flow);
    FlowGraph.draw(pen, flow, new Rectangle2D(8, 190, 476, 100));
    fromLeft(pen, "last 30 s", LABEL, 492, 279, QUIET);
    centred(pen, "Lost: " + flow.lost(), 40, 760, 246, flow.lost() > 0 ? WRONG : QUIET);
    for (FlowView.Moving lost : flow.falling()) {
      double x = BUFFER.getMaxX() + 16 + 150 * lost.progress();
      character(pen, lost.code(), 32, x, TEXT_WIRE + 16 + 190 * lost.progress(), WRONG);
    }
  }

  private static void drawBuffer(GraphicsContext pen, FlowView flow) {
    FlowDemoSettings settings = flow.settings();
    int level = flow.waiting().length();
    boolean full = level >= settings.buffer() - 1;
    centred(
        pen,
        "Buffer: " + level + " of " + settings.buffer(),
        LABEL,
        BUFFER.getMinX() + BUFFER.getWidth() / 2,
        17,
        full ? WRONG : Color.WHITE);
    int rows =
        (int)
            Math.max(
                1,
                Math.round(Math.sqrt(settings.buffer() * BUFFER.getHeight() / BUFFER.getWidth())));
    int columns = (settings.buffer() + rows - 1) / rows;
    double width = BUFFER.getWidth() / columns;
    double height = BUFFER.getHeight() / rows;
    for (int place = 0; place < settings.buffer(); place++) {
      int row = place / columns;
      double x = BUFFER.getMinX() + place % columns * width;
      double y = BUFFER.getMinY() + row * height;
      boolean spare = flow.showsMarks() && settings.flowControl() && place >= settings.highWater();
      Color filled = full ? WRONG : spare ? STOP : DATA;
      pen.setFill(place < level ? filled : spare ? Color.web("#54431f") : BOX);
      pen.fillRect(x + 1, y + 1, width - 2, height - 2);
      if (place < level) {
        character(
            pen,
            flow.waiting().charAt(place),
            0.95 * Math.min(width, height),
            x + width / 2,
            y + height / 2,
            Color.BLACK);
      }
    }
  }

  private static void drawWires(GraphicsContext pen, FlowView flow) {
    double near = BUFFER.getMaxX() + 4;
    double length = HOST_LEFT - near;
    arrow(pen, HOST_LEFT - 3, TEXT_WIRE, near, TEXT_WIRE, DATA);
    arrow(
        pen,
        near + 3,
        CONTROL_WIRE,
        HOST_LEFT,
        CONTROL_WIRE,
        flow.settings().flowControl() ? QUIET : BOX);
    for (FlowView.Moving each : flow.toPrinter()) {
      character(
          pen,
          each.code(),
          32,
          HOST_LEFT - 10 - each.progress() * (length - 20),
          TEXT_WIRE - 24,
          Color.WHITE);
    }
    for (FlowView.Moving each : flow.toHost()) {
      double x = near + 48 + each.progress() * (length - 96);
      if (each.code() == DC3 || each.code() == DC1) {
        box(pen, x - 48, CONTROL_WIRE - 22, 96, 44, each.code() == DC3 ? STOP : GO);
        centred(pen, each.code() == DC3 ? "XOFF" : "XON", LARGE + 2, x, CONTROL_WIRE, Color.BLACK);
      } else {
        character(pen, each.code(), 32, x, CONTROL_WIRE - 24, Color.WHITE);
      }
    }
  }

  /** A line end is shown by the arrows of its two moves. */
  private static void character(
      GraphicsContext pen, int code, double size, double x, double y, Color colour) {
    String shape =
        code == CR ? "←" : code == LF ? "↓" : Ascii.isGraphic(code) ? Character.toString(code) : "";
    pen.setFont(Theme.type(size));
    write(pen, shape, x, y, TextAlignment.CENTER, colour);
  }
}
