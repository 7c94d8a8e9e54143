package teleprinter.machine;

import java.util.Optional;
import teleprinter.device.Device;
import teleprinter.failure.Words;
import teleprinter.frame.Nanos;

/** How fast to print and send: the device's own speed, a chosen one, or no limit. */
public record Speed(double charactersPerSecond) {
  public static final Speed REAL = new Speed(0);
  public static final Speed MAX = new Speed(Double.POSITIVE_INFINITY);

  /** Reads "real", "max" or a number. */
  public static Optional<Speed> parse(String text) {
    if (text.equalsIgnoreCase("real")) {
      return Optional.of(REAL);
    }
    if (text.equalsIgnoreCase("max")) {
      return Optional.of(MAX);
    }
    return Optional.of(text)
        .filter(t -> t.matches("\\d{0,9}\\.?\\d{1,9}"))
        .map(Double::valueOf)
        .filter(n -> n >= 0.01)
        .map(Speed::new);
  }

  /** The time for one character on a device; 0 for no limit. */
  public long period(Device device) {
    return equals(REAL) ? device.cycleTime() : Nanos.period(charactersPerSecond);
  }

  @Override
  public String toString() {
    return equals(REAL) ? "real" : equals(MAX) ? "max" : Words.number(charactersPerSecond);
  }
}
