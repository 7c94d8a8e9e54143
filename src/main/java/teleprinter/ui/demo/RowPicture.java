package teleprinter.ui.demo;

import static teleprinter.ascii.Ascii.DC1;
import static teleprinter.ascii.Ascii.SP;

import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import teleprinter.ascii.Ascii;
import teleprinter.ascii.Edition;
import teleprinter.demo.TapeView;
import teleprinter.tape.gauge.Gauge;
import teleprinter.ui.tape.RowDrawing;

/** One row of tape, spelled out as holes, bits, a number and a character. */
final class RowPicture extends Picture<TapeView> {
  private static final RowDrawing TAPE = new RowDrawing(Gauge.EIGHT, 76, 420, false);
  private static final double MIDDLE = 255;
  private static final int DATA_BITS = 7;

  RowPicture() {
    super("row-picture", 510, 335);
  }

  private static String name(int row) {
    return Ascii.code(row) == SP ? "space" : Edition.ANSI_1986.label(Ascii.code(row));
  }

  @Override
  String describe(TapeView tape) {
    return tape.row() < 0
        ? "No row yet"
        : "The row is " + Ascii.code(tape.row()) + ", " + name(tape.row());
  }

  @Override
  void draw(GraphicsContext pen, TapeView tape) {
    drawHeading(pen, tape);
    fromLeft(pen, "Track", LABEL, 4, 74, QUIET);
    TAPE.trackNumbers(pen, 74, QUIET);
    fromLeft(pen, "Holes", LABEL, 4, 114, QUIET);
    fromLeft(pen, "Bits", LABEL, 4, 166, QUIET);
    fromLeft(pen, "Worth", LABEL, 4, 206, QUIET);
    pen.setFill(RowDrawing.PAPER);
    pen.fillRect(TAPE.left(), 90, TAPE.width(), 48);
    int row = Math.max(0, tape.row());
    for (int bit = 0; bit < DATA_BITS; bit++) {
      centred(
          pen,
          String.valueOf(1 << bit),
          LABEL + 1,
          TAPE.x(bit),
          206,
          (row >> bit & 1) == 1 ? DATA : QUIET);
    }
    centred(pen, "parity", LABEL - 1, TAPE.x(DATA_BITS) - 10, 206, QUIET);
    if (tape.row() < 0) {
      return;
    }

    int old = tape.holesBefore() < 0 ? row : tape.holesBefore();
    TAPE.holes(pen, row, 114, Color.web("#e5352a"));
    TAPE.holes(pen, old, 114, BACKGROUND);
    for (int bit = 0; bit < Byte.SIZE; bit++) {
      boolean added = ((row ^ old) >> bit & 1) == 1;
      centred(
          pen, String.valueOf(row >> bit & 1), 38, TAPE.x(bit), 166, added ? WRONG : Color.WHITE);
    }
    centred(pen, "Number", LABEL, 130, 246, QUIET);
    centred(pen, String.valueOf(Ascii.code(row)), 64, 130, 294, DATA);
    arrow(pen, 212, 294, 268, 294, QUIET);
    centred(pen, "Character", LABEL, 384, 246, QUIET);
    centred(pen, name(row), 64, 384, 294, Color.WHITE);
  }

  private static void drawHeading(GraphicsContext pen, TapeView tape) {
    if (tape.control() != 0) {
      boolean runs = tape.control() == DC1;
      box(pen, 4, 6, 502, 46, runs ? GO : STOP);
      centred(
          pen,
          runs ? "DC1 has started the reader" : "DC3 has stopped the reader",
          LARGE + 2,
          MIDDLE,
          29,
          Color.BLACK);
      return;
    }
    String heading =
        switch (tape.action()) {
          case PUNCHED ->
              tape.holesBefore() < 0 ? "The row that was just punched" : "The red holes were added";
          case BACKED_UP -> "The tape has moved back a row";
          case READ -> "The tape is in the reader";
        };
    centred(pen, heading, LARGE, MIDDLE, 29, tape.holesBefore() < 0 ? Color.WHITE : WRONG);
  }
}
