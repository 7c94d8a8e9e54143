package teleprinter.line.serial;

import java.util.Optional;

/**
 * The kinds of serial port whose low rates are known. Drivers substitute another rate without a
 * word.
 */
public enum Chip {
  FTDI("FTDI", 184),
  CP210X("CP210x", 300),
  CH340("CH340", 50),
  PL2303("PL2303", 75),
  CDC_ACM("CDC-ACM", 0),
  UART("UART", 2),
  UNKNOWN("unknown", 0);

  private static final int FTDI_CLOCK = 3_000_000;
  private static final int FTDI_DIVISORS = 1 << 14;

  private final String label;

  /** 0 where the firmware decides, or we do not know. */
  private final int lowestRate;

  Chip(String label, int lowestRate) {
    this.label = label;
    this.lowestRate = lowestRate;
  }

  /**
   * By the Linux driver if there is one, since that also covers rebranded chips; else by USB id.
   */
  static Chip of(String driver, String usbId) {
    return switch (driver.isEmpty() ? usbId : driver) {
      case "ftdi_sio", "0403:6001", "0403:6010", "0403:6011", "0403:6014", "0403:6015" -> FTDI;
      case "cp210x", "10c4:ea60" -> CP210X;
      case "ch341", "ch341-uart", "1a86:7523" -> CH340;
      case "pl2303", "067b:2303" -> PL2303;
      case "cdc_acm" -> CDC_ACM;
      default -> usbId.isEmpty() && !driver.isEmpty() ? UART : UNKNOWN;
    };
  }

  /** Empty when only a measurement can tell. */
  public Optional<Boolean> canDo(int baud) {
    return lowestRate == 0 ? Optional.empty() : Optional.of(baud >= lowestRate);
  }

  /** The rate that the chip runs at when it is asked for one below its lowest. */
  int substitute(int baud) {
    // An FTDI divisor has 14 whole bits, and the driver lets a larger one overflow.
    return this == FTDI
        ? (int) (FTDI_CLOCK / Math.max(1, (double) FTDI_CLOCK / baud % FTDI_DIVISORS))
        : lowestRate;
  }

  /** Why a port of this kind is not opened at a rate, and what to do; empty if it is. */
  public Optional<String> refusal(String port, int baud) {
    if (canDo(baud).orElse(true)) {
      return Optional.empty();
    }
    return Optional.of(
        port
            + " ("
            + label
            + ") cannot go below "
            + lowestRate
            + " baud: asked for "
            + baud
            + ", it would silently run at "
            + substitute(baud)
            + " and print garbage.\n"
            + "Use a CH340 or PL2303 adapter, or a higher --baud. If the chip was reprogrammed for"
            + " this rate, add --force-baud.");
  }

  @Override
  public String toString() {
    return label;
  }
}
