package teleprinter.line.serial;

import java.util.Optional;

/**
 * The kinds of serial port whose lowest rates are known. Asked for a lower rate, their drivers
 * silently use another.
 */
public enum Chip {
  FTDI("FTDI", 184),
  CP210X("CP210x", 300),
  /** 46 is the driver's limit; the data sheet says 50. */
  CH340("CH340", 46),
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
   * Identifies a chip by its Linux driver, which also covers rebranded chips, or else by its USB
   * id.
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

  /** Whether it has frames of five bits; empty if we do not know. */
  public Optional<Boolean> hasFiveBits() {
    return lowestRate == 0 ? Optional.empty() : Optional.of(this != FTDI);
  }

  /** Whether its Linux driver marks a damaged byte. */
  boolean reportsErrors() {
    return this != CH340 && this != CDC_ACM;
  }

  int lowestRate() {
    return lowestRate;
  }

  /** The rate that the chip runs at when it is asked for one below its lowest. */
  int substitute(int baud, int lowest) {
    // An FTDI divisor has 14 whole bits, and the driver lets a larger one overflow.
    return this == FTDI
        ? (int) (FTDI_CLOCK / Math.max(1, (double) FTDI_CLOCK / baud % FTDI_DIVISORS))
        : lowest;
  }

  @Override
  public String toString() {
    return label;
  }
}
