package teleprinter.ui.demo;

import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import teleprinter.ascii.Ascii;
import teleprinter.ascii.Edition;
import teleprinter.code.Code;
import teleprinter.code.Decoder;
import teleprinter.code.FiveLevel;
import teleprinter.demo.ArrivalsView;
import teleprinter.demo.ArrivalsView.Arrival;
import teleprinter.device.Device;
import teleprinter.frame.Symbol;
import teleprinter.ui.parts.Theme;

/** A picture of the latest characters, with a row of all that have arrived along its foot. */
abstract class ArrivalsPicture extends Picture<ArrivalsView> {
  static final double WIDTH = 860;
  private static final double ROW = 311;

  ArrivalsPicture(String id) {
    super(id, WIDTH, 335);
  }

  /** Draws above the row. There is at least one arrival. */
  abstract void drawLatest(GraphicsContext pen, ArrivalsView view);

  static Arrival latest(ArrivalsView view) {
    return view.arrivals().get(view.arrivals().size() - 1);
  }

  /** What a row means in a shift. A code with no shifts ignores that. */
  static String name(Device device, int symbol, boolean figures) {
    Code code = Code.of(device);
    Decoder decoder = code.decoder();
    if (figures) {
      decoder.read(FiveLevel.FIGS);
    }
    int row = Symbol.bits(symbol);
    int ascii = decoder.read(row);
    return code.hasShifts() || Ascii.isGraphic(ascii)
        ? code.name(row, ascii)
        : Edition.ANSI_1986.label(ascii);
  }

  @Override
  final String describe(ArrivalsView view) {
    return view.arrivals().isEmpty()
        ? "Nothing has arrived"
        : name(view.device(), latest(view).received(), latest(view).figures()) + " has arrived";
  }

  @Override
  final void draw(GraphicsContext pen, ArrivalsView view) {
    if (view.arrivals().isEmpty()) {
      drawIdle(pen, view);
    } else {
      drawLatest(pen, view);
    }
    fromLeft(pen, "Arrived:", LABEL, 8, ROW, QUIET);
    double right = WIDTH - 8;
    for (int i = view.arrivals().size() - 1; i >= 0; i--) {
      Arrival each = view.arrivals().get(i);
      String name =
          name(view.device(), each.received(), each.figures()).replaceFirst("^(SP|SPACE)$", " ");
      boolean control = name.length() > 1;
      double width = control ? 14 + 13 * name.length() : 25;
      right -= width;
      if (right < 100) {
        break;
      }
      boolean damaged = each.sent() != each.received();
      box(pen, right + 1, ROW - 18, width - 2, 36, damaged ? WRONG : control ? STOP : BOX);
      pen.setFont(Theme.type(control ? LABEL + 1 : LARGE));
      write(
          pen,
          name,
          right + width / 2,
          ROW,
          TextAlignment.CENTER,
          damaged || control ? Color.BLACK : Color.WHITE);
    }
  }

  /** Draws above the row, while nothing has arrived. */
  abstract void drawIdle(GraphicsContext pen, ArrivalsView view);
}
