package teleprinter.ui.demo;

import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import teleprinter.demo.ArrivalsView;
import teleprinter.demo.ArrivalsView.Arrival;
import teleprinter.ui.parts.Theme;

/**
 * A picture of one character that has arrived, with a row of all that have arrived along its foot.
 */
abstract class ArrivalsPicture extends Picture<ArrivalsView> {
  static final double WIDTH = 860;
  private static final double ROW = 311;

  ArrivalsPicture(String id) {
    super(id, WIDTH, 335);
  }

  /** Draws above the row. There is at least one arrival. */
  abstract void drawSubject(GraphicsContext pen, ArrivalsView view);

  static Arrival subject(ArrivalsView view) {
    return view.arrivals().get(view.subject());
  }

  @Override
  final String describe(ArrivalsView view) {
    return view.arrivals().isEmpty()
        ? "Nothing has arrived"
        : subject(view).receivedName(view.device()) + " has arrived";
  }

  @Override
  final void draw(GraphicsContext pen, ArrivalsView view) {
    if (view.arrivals().isEmpty()) {
      drawIdle(pen, view);
    } else {
      drawSubject(pen, view);
    }
    fromLeft(pen, "Arrived:", LABEL, 8, ROW, QUIET);
    double right = WIDTH - 8;
    // The row ends soon after the subject, so that the subject is always in it.
    int newest = Math.min(view.arrivals().size() - 1, view.subject() + (asking ? 0 : 8));
    for (int i = newest; i >= 0; i--) {
      Arrival each = view.arrivals().get(i);
      String name = each.receivedName(view.device()).replaceFirst("^(SP|SPACE)$", " ");
      boolean control = name.length() > 1;
      double width = control ? 14 + 13 * name.length() : 25;
      right -= width;
      if (right < 100) {
        break;
      }
      boolean damaged = each.isDamaged();
      if (i == view.subject()) {
        box(pen, right - 2, ROW - 22, width + 4, 44, DATA);
      }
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
