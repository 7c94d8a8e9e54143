package teleprinter.station;

import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.frame.Frame;
import teleprinter.frame.Parity;
import teleprinter.line.LineAddress;
import teleprinter.line.net.NetAddress;
import teleprinter.line.serial.PortAddress;
import teleprinter.line.simulated.Loop;

/** Finds the line that a user names. */
public final class Lines {
  private Lines() {}

  /**
   * Opens nothing. With {@code forceBaud}, a rate is tried even on a chip that is known to lack it.
   */
  public static LineAddress address(String name, boolean forceBaud) {
    if (name.equalsIgnoreCase(Loop.URL)) {
      return new Loop();
    }
    return name.contains("://") ? NetAddress.parse(name) : new PortAddress(name, forceBaud);
  }

  /** The device for a user who chose no frame: on a socket, bit 8 of text is zero, as in RFC 20. */
  public static Device withUsualFrame(Device device, LineAddress address) {
    // Asking a port its kind fails if it is missing, and a bad output path is to be reported first.
    return address instanceof NetAddress && address.kind() == LineAddress.Kind.SOCKET
        ? device.with(Keys.FRAME, new Frame(8, Parity.NONE, device.get(Keys.FRAME).stopBits()))
        : device;
  }
}
