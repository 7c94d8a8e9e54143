package teleprinter.frame;

import teleprinter.failure.Words;

/**
 * How a line is set up.
 *
 * @param baud the nearest whole rate; use {@link #at} for a fractional one
 * @param uartParity the UART, and not Teleprinter, makes and checks the parity of a 7-bit frame
 * @param rtsCts the port sends only while CTS is on
 */
public record LineSettings(int baud, Frame frame, boolean uartParity, boolean rtsCts) {
  public LineSettings(int baud, Frame frame) {
    this(baud, frame, false, false);
  }

  /** With a rate such as 45.45, to a thousandth of a baud. */
  public static LineSettings at(double rate, Frame frame, boolean uartParity, boolean rtsCts) {
    // A fractional rate is stored as negative thousandths, since adding a record component would
    // break released users of this record.
    int kept = (int) (rate == Math.rint(rate) ? rate : -Math.rint(rate * 1000));
    return new LineSettings(kept, frame, uartParity, rtsCts);
  }

  @Override
  public int baud() {
    return (int) Math.round(rate());
  }

  /** The exact baud rate. */
  public double rate() {
    return baud < 0 ? baud / -1000.0 : baud;
  }

  public LineSettings withoutHandshake() {
    return new LineSettings(baud, frame, uartParity, false);
  }

  /**
   * The frame that the UART is programmed for. 7E2 is sent as 8N2, unless the UART does the parity.
   */
  public Frame uartFrame() {
    return uartParity ? frame : frame.withParityAsData();
  }

  /** Whether bit 8 crosses the line as it is written, as a binary tape needs. */
  public boolean carriesEightBits() {
    return uartFrame().dataBits() == 8;
  }

  /** The byte that crosses the line when this one is written. */
  public int carried(int bits) {
    return carriesEightBits() ? bits : frame.isFiveLevel() ? bits & 0x1F : frame.encode(bits);
  }

  public long characterTime() {
    return frame.characterTime(rate());
  }

  @Override
  public String toString() {
    return Words.number(rate()) + " baud, " + frame;
  }
}
