package teleprinter.frame;

/**
 * How a line is set up.
 *
 * @param uartParity the UART makes and checks the parity of a 7-bit frame, instead of us
 * @param rtsCts the port sends only while CTS is on
 */
public record LineSettings(int baud, Frame frame, boolean uartParity, boolean rtsCts) {
  public LineSettings(int baud, Frame frame) {
    this(baud, frame, false, false);
  }

  public LineSettings withoutHandshake() {
    return new LineSettings(baud, frame, uartParity, false);
  }

  /** The frame that the UART is programmed for. 7E2 is 8N2 to it, unless it does the parity. */
  public Frame uartFrame() {
    return uartParity ? frame : frame.withParityAsData();
  }

  /** Whether bit 8 crosses the line as it is written, as a binary tape needs. */
  public boolean carriesEightBits() {
    return uartFrame().dataBits() == 8;
  }

  /** The byte that crosses the line when this one is written. */
  public int carried(int bits) {
    return carriesEightBits() ? bits : frame.encode(bits);
  }

  public long characterTime() {
    return frame.characterTime(baud);
  }

  @Override
  public String toString() {
    return baud + " baud, " + frame;
  }
}
