package teleprinter.ui.demo;

import java.util.Arrays;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import teleprinter.code.Code;
import teleprinter.code.FiveLevel;
import teleprinter.demo.ArrivalsView;
import teleprinter.demo.ArrivalsView.Arrival;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.failure.Words;
import teleprinter.frame.Frame;
import teleprinter.frame.Symbol;
import teleprinter.frame.Waveform;
import teleprinter.ui.parts.WaveformDrawing;

/** One frame on the wire, and what the machine makes of it: by its parity, or by its shift. */
final class FramePicture extends ArrivalsPicture {
  private static final Rectangle2D WAVE = new Rectangle2D(8, 46, WIDTH - 16, 160);
  private static final double RESULT = 248;

  FramePicture() {
    super("frame-picture");
  }

  @Override
  void drawIdle(GraphicsContext pen, ArrivalsView view) {
    Frame frame = view.device().get(Keys.FRAME);
    boolean[] resting = new boolean[frame.length()];
    Arrays.fill(resting, true);
    fromLeft(pen, "Nothing is being sent, so the wire rests at 1", LARGE, 8, 22, QUIET);
    WaveformDrawing.paint(pen, WAVE, LABEL, frame, resting, bit -> false);
  }

  @Override
  void drawSubject(GraphicsContext pen, ArrivalsView view) {
    Device device = view.device();
    Frame frame = device.get(Keys.FRAME);
    Arrival last = subject(view);
    boolean[] sent = Waveform.levels(last.sent(), frame);
    boolean[] received = Waveform.levels(last.received(), frame);
    int flips = Integer.bitCount(Symbol.bits(last.sent() ^ last.received()));

    fromLeft(pen, "The host sent “" + last.sentName(device) + "”", LARGE, 8, 22, Color.WHITE);
    if (flips > 0) {
      fromLeft(pen, "Noise flipped " + Words.count(flips, "bit"), LARGE, 440, 22, WRONG);
    }
    WaveformDrawing.paint(pen, WAVE, LABEL, frame, received, bit -> sent[bit] != received[bit]);
    if (asking) {
      centred(pen, "?", 60, WIDTH / 2, RESULT, QUIET);
    } else if (Code.of(device).hasShifts()) {
      drawShift(pen, device, last);
    } else {
      markCountedBits(pen, frame);
      drawParity(pen, device, last, flips > 0);
    }
  }

  /** Boxes the data bits and the parity bit, and leads from the box to their count. */
  private static void markCountedBits(GraphicsContext pen, Frame frame) {
    double left = WaveformDrawing.startOfBit(WAVE, LABEL, frame, 1);
    double right = WaveformDrawing.startOfBit(WAVE, LABEL, frame, 1 + Byte.SIZE);
    pen.setStroke(DATA);
    pen.setLineWidth(4);
    pen.strokeRoundRect(
        left,
        WAVE.getMinY() + 0.6 * WAVE.getHeight(),
        right - left,
        0.4 * WAVE.getHeight(),
        12,
        12);
    pen.strokeLine(left + 40, WAVE.getMaxY(), left + 40, RESULT - 30);
    pen.strokeRoundRect(8, RESULT - 30, 320, 60, 12, 12);
  }

  private static void drawParity(
      GraphicsContext pen, Device device, Arrival last, boolean changed) {
    int ones = last.ones();
    boolean caught = device.get(Keys.FRAME).hasParityError(last.received());
    String name = last.receivedName(device);
    box(pen, 8, RESULT - 30, 320, 60, BOX);
    centred(
        pen,
        Words.count(ones, "one") + (ones % 2 == 0 ? ": even" : ": odd"),
        38,
        168,
        RESULT,
        caught ? STOP : Color.WHITE);
    arrow(pen, 340, RESULT, 384, RESULT, QUIET);
    box(pen, 392, RESULT - 30, WIDTH - 400, 60, caught ? STOP : changed ? WRONG : GO);
    centred(
        pen,
        caught
            ? "Error caught"
            : changed ? "Missed! Taken for “" + name + "”" : "Accepted as “" + name + "”",
        38,
        622,
        RESULT,
        Color.BLACK);
  }

  private static void drawShift(GraphicsContext pen, Device device, Arrival last) {
    int row = Symbol.bits(last.received());
    boolean shifts = row == FiveLevel.FIGS || row == FiveLevel.LTRS;
    boolean inFigures = shifts ? row == FiveLevel.FIGS : last.figures();
    fromLeft(pen, "The lit shift\nis in force", LABEL, 8, RESULT, QUIET);
    for (boolean figures : new boolean[] {false, true}) {
      double left = figures ? 508 : 156;
      boolean lit = figures == inFigures;
      box(pen, left, RESULT - 30, 344, 60, !lit ? BOX : figures ? STOP : DATA);
      fromLeft(
          pen,
          figures ? "In figures" : "In letters",
          LARGE,
          left + 16,
          RESULT,
          lit ? Color.BLACK : QUIET);
      centred(
          pen,
          ArrivalsView.name(device, row, figures),
          44,
          left + 254,
          RESULT,
          lit ? Color.BLACK : QUIET);
    }
  }
}
