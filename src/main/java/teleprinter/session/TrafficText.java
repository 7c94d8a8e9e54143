package teleprinter.session;

import static teleprinter.frame.Nanos.SECOND;

import java.util.Locale;
import teleprinter.code.Code;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.frame.Frame;
import teleprinter.frame.Symbol;

/**
 * How a monitor describes a symbol that crossed the line, in the window and on a terminal alike.
 */
public final class TrafficText {
  private static final String COLUMNS = "%9s  %-4s  %-3s  %-5s %s";
  public static final String HEADING =
      String.format(COLUMNS, "seconds", "way", "hex", "name", "error");

  private final Code code;
  private final Frame frame;

  public TrafficText(Device device) {
    code = Code.of(device);
    frame = device.get(Keys.FRAME);
  }

  public String name(int symbol) {
    return symbol == Symbol.BREAK ? "BREAK" : code.name(symbol);
  }

  public boolean hasWrongParity(int symbol, boolean sent, boolean binary) {
    return !sent && symbol != Symbol.BREAK && !binary && frame.hasParityError(symbol);
  }

  public String describe(long time, int symbol, boolean sent, boolean binary) {
    return String.format(
        COLUMNS,
        String.format(Locale.ROOT, "%.3f", (double) time / SECOND),
        sent ? "out" : "in",
        symbol == Symbol.BREAK ? "" : String.format("%02X", Symbol.bits(symbol)),
        name(symbol),
        hasWrongParity(symbol, sent, binary)
            ? "parity"
            : Symbol.isDamaged(symbol) ? "damaged" : "");
  }
}
