package teleprinter.demo;

import java.util.List;
import teleprinter.ascii.Ascii;
import teleprinter.ascii.Edition;
import teleprinter.code.Code;
import teleprinter.code.Decoder;
import teleprinter.code.FiveLevel;
import teleprinter.device.Device;
import teleprinter.frame.Symbol;

/**
 * The last characters that the machine received, oldest first, and what each of them did.
 *
 * @param subject the place of the one that the caption is about, or else of the newest; -1 if none
 *     has come
 */
public record ArrivalsView(Topic topic, Device device, List<Arrival> arrivals, int subject)
    implements DemoView {
  /**
   * One character. Columns are counted from 0.
   *
   * @param sentInFigures the host was in figures when it sent this
   * @param figures a five-level machine was in figures when it arrived
   * @param struckAt the column in which it printed, or -1
   */
  public record Arrival(
      int sent,
      int received,
      boolean sentInFigures,
      boolean figures,
      int fromColumn,
      int toColumn,
      int struckAt,
      boolean fed) {
    public boolean isDamaged() {
      return sent != received;
    }

    public boolean isMisplaced() {
      return struckAt >= 0 && struckAt != fromColumn;
    }

    public int ones() {
      return Integer.bitCount(Symbol.bits(received));
    }

    public String sentName(Device device) {
      return name(device, sent, sentInFigures);
    }

    public String receivedName(Device device) {
      return name(device, received, figures);
    }
  }

  /** What a row means in a shift. A code with no shifts ignores that. */
  public static String name(Device device, int symbol, boolean figures) {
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
}
