package teleprinter.ui.line;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.frame.Frame;
import teleprinter.frame.Symbol;
import teleprinter.frame.Waveform;
import teleprinter.ui.parts.ResizableCanvas;
import teleprinter.ui.parts.Theme;

/** One character's frame as the levels on the wire, with each bit named. */
final class WaveformView extends ResizableCanvas {

  private static final Color BAD = Color.web("#ff6a55");

  private String title = "Choose a byte to see its frame";
  private boolean[] levels = new boolean[0];
  private List<String> names = List.of();
  private int wrongBit = -1;

  /** In bits, of which the last may be a half. */
  private double length;

  WaveformView() {
    super("The waveform of the chosen byte");
    setId("waveform");
  }

  void show(int symbol, String name, Device device, boolean wrongParity) {
    Frame frame = device.get(Keys.FRAME);
    levels = Waveform.levels(symbol, frame);
    names = frame.bitNames();
    length = frame.exactLength();
    wrongBit =
        wrongParity
            ? names.indexOf("parity")
            : Symbol.isDamaged(symbol) ? 1 + frame.withParityAsData().dataBits() : -1;
    title =
        name
            + " at "
            + device.line()
            + String.format(Locale.ROOT, ": %.3g ms a bit", 1000 / device.line().rate());
    setAccessibleText(
        title
            + ". "
            + IntStream.range(0, levels.length)
                .mapToObj(bit -> names.get(bit) + " " + (levels[bit] ? 1 : 0))
                .collect(Collectors.joining(", ")));
    repaint();
  }

  @Override
  protected void paint(GraphicsContext pen, double width, double height) {
    paintBackground(pen, width, height);
    double em = Math.min(height / 12, width / 48);
    pen.setFont(Theme.label(em));
    write(
        pen,
        title,
        width / 2,
        levels.length == 0 ? height / 2 : 1.3 * em,
        TextAlignment.CENTER,
        Color.WHITE);
    if (levels.length == 0) {
      return;
    }
    double mark = 3.3 * em;
    double space = height - 4.2 * em;
    double left = 5.2 * em;
    double bit = (width - left - 1.6 * em) / length;
    write(pen, "mark", 3.8 * em, mark, TextAlignment.RIGHT, QUIET);
    write(pen, "space", 3.8 * em, space, TextAlignment.RIGHT, QUIET);
    pen.beginPath();
    pen.moveTo(left - em, mark);
    pen.lineTo(left, mark);
    for (int i = 0; i < levels.length; i++) {
      double x = left + i * bit;
      double wide = bit * Math.min(1, length - i);
      boolean data = names.get(i).startsWith("b");
      pen.setFill(Color.web(i == wrongBit ? "#ff6a5540" : data ? "#ffffff0d" : "#f0b24a22"));
      pen.fillRect(x + 1, mark - 0.7 * em, wide - 2, height - mark);
      write(
          pen,
          levels[i] ? "1" : "0",
          x + wide / 2,
          height - 3 * em,
          TextAlignment.CENTER,
          i == wrongBit ? BAD : Color.WHITE);
      write(
          pen,
          names.get(i),
          x + wide / 2,
          height - 1.6 * em,
          TextAlignment.CENTER,
          i == wrongBit ? BAD : QUIET);
      pen.lineTo(x, levels[i] ? mark : space);
      pen.lineTo(x + wide, levels[i] ? mark : space);
    }
    pen.setStroke(Color.web("#6be07b"));
    pen.setLineWidth(em / 6);
    pen.stroke();
  }
}
