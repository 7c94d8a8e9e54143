package teleprinter.ui.demo;

import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.LF;
import static teleprinter.ascii.Ascii.NUL;
import static teleprinter.frame.Nanos.MILLISECOND;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import teleprinter.ascii.Ascii;
import teleprinter.demo.ArrivalsView;
import teleprinter.demo.ArrivalsView.Arrival;
import teleprinter.device.Device;
import teleprinter.failure.Words;

/**
 * The run of control characters that ends with the subject, each on a card with the move that it
 * caused.
 */
final class CarriagePicture extends ArrivalsPicture {
  private static final int MOST_CARDS = 4;
  private static final double CARD = 211;

  CarriagePicture() {
    super("carriage-picture");
  }

  private static boolean getsACard(Arrival arrival) {
    return !Ascii.isSpacing(Ascii.code(arrival.received())) || arrival.isMisplaced();
  }

  @Override
  void drawIdle(GraphicsContext pen, ArrivalsView view) {
    centred(
        pen,
        "Each control character will be shown here,\nwith the move that it causes.",
        LARGE,
        WIDTH / 2,
        140,
        QUIET);
  }

  @Override
  void drawSubject(GraphicsContext pen, ArrivalsView view) {
    List<Arrival> all = view.arrivals();
    int end = view.subject() + 1;
    while (end > 0 && !getsACard(all.get(end - 1))) {
      end--;
    }
    int start = end;
    while (start > 0 && getsACard(all.get(start - 1)) && !(asking && start < end)) {
      start--;
    }
    if (end == 0) {
      drawIdle(pen, view);
    }
    // Fill gets one card, however many characters it has.
    List<List<Arrival>> cards = new ArrayList<>();
    for (int i = start; i < end; i++) {
      if (i == start || !isFill(all.get(i)) || !isFill(all.get(i - 1))) {
        cards.add(new ArrayList<>());
      }
      cards.get(cards.size() - 1).add(all.get(i));
    }
    int first = Math.max(0, cards.size() - MOST_CARDS);
    for (int i = first; i < cards.size(); i++) {
      drawCard(
          pen, view.device(), cards.get(i).get(0), cards.get(i).size(), 8 + (i - first) * CARD);
    }
    if (!cards.isEmpty()) {
      pen.setStroke(DATA);
      pen.setLineWidth(4);
      pen.strokeRoundRect(8 + (cards.size() - 1 - first) * CARD, 8, CARD - 6, 272, 12, 12);
    }
  }

  private static boolean isFill(Arrival arrival) {
    return Ascii.code(arrival.received()) == NUL;
  }

  private void drawCard(
      GraphicsContext pen, Device device, Arrival arrival, int count, double left) {
    double middle = left + CARD / 2 - 3;
    int code = Ascii.code(arrival.received());
    Color colour = arrival.isMisplaced() ? WRONG : STOP;
    box(pen, left, 8, CARD - 6, 272, BOX);
    centred(pen, arrival.receivedName(device), 68, middle, 52, colour);
    centred(
        pen,
        arrival.isMisplaced()
            ? "came too soon"
            : code == CR
                ? "carriage return"
                : code == LF ? "line feed" : code == NUL ? count + " of fill" : "",
        LABEL + 2,
        middle,
        104,
        QUIET);
    String move;
    if (asking) {
      centred(pen, "?", 72, middle, 180, QUIET);
      move = "";
    } else if (arrival.isMisplaced()) {
      centred(pen, "!", 72, middle, 164, WRONG);
      move = "Lands in\ncolumn " + (arrival.struckAt() + 1);
    } else if (arrival.fed()) {
      arrow(pen, middle, 194, middle, 130, DATA);
      move = "Paper moves\nup one line";
    } else if (arrival.toColumn() < arrival.fromColumn()) {
      arrow(pen, middle + 76, 162, middle - 80, 162, DATA);
      move = "From column\n" + (arrival.fromColumn() + 1) + " back to " + (arrival.toColumn() + 1);
    } else {
      centred(
          pen,
          Words.number(
                  Math.round((double) count * device.line().characterTime() / MILLISECOND) / 1000.0)
              + " s",
          40,
          middle,
          162,
          DATA);
      move = "No move, but\ntime passes";
    }
    centred(pen, move, 26, middle, 238, Color.WHITE);
  }
}
