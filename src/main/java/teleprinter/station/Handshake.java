package teleprinter.station;

import java.util.Optional;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.frame.Signal;

/**
 * Hardware flow control. We drop {@code output} to stop the far end, and send only while {@code
 * input} is on.
 */
record Handshake(Signal output, Signal input) {
  static Optional<Handshake> of(Device device) {
    return switch (device.get(Keys.FLOW)) {
      case RTS_CTS -> Optional.of(new Handshake(Signal.RTS, Signal.CTS));
      case DTR_DSR -> Optional.of(new Handshake(Signal.DTR, Signal.DSR));
      case XON_XOFF, NONE -> Optional.empty();
    };
  }
}
