package teleprinter.ui.line;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.frame.Frame;
import teleprinter.frame.Parity;
import teleprinter.frame.Symbol;
import teleprinter.frame.Waveform;
import teleprinter.ui.parts.ResizableCanvas;
import teleprinter.ui.parts.Theme;
import teleprinter.ui.parts.WaveformDrawing;

/** One character's frame as the levels on the wire, with each bit named. */
final class WaveformView extends ResizableCanvas {

  private String title = "Choose a byte to see its frame";
  private boolean[] levels = new boolean[0];
  private Frame frame = new Frame(8, Parity.NONE, 1);
  private int wrongBit = -1;

  WaveformView() {
    super("The waveform of the chosen byte");
    setId("waveform");
  }

  void show(int symbol, String name, Device device, boolean wrongParity) {
    frame = device.get(Keys.FRAME);
    levels = Waveform.levels(symbol, frame);
    List<String> names = frame.bitNames();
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
    WaveformDrawing.paint(
        pen,
        new Rectangle2D(0.8 * em, 2.6 * em, width - 2.4 * em, height - 3.3 * em),
        em,
        frame,
        levels,
        bit -> bit == wrongBit);
  }
}
