package teleprinter.code;

import static teleprinter.ascii.Ascii.NUL;

import java.util.function.IntConsumer;
import teleprinter.device.Device;
import teleprinter.device.Keys;

/** Turns what is typed on a teleprinter's keyboard into what its host is sent. */
public interface KeyMeanings {
  KeyMeanings AS_TYPED = (code, into) -> into.accept(code);

  void put(int code, IntConsumer into);

  /** For a physical terminal. */
  static KeyMeanings of(Device device) {
    boolean unix = device.get(Keys.HOST) == Keys.Host.UNIX;
    KeyMeanings keys = Code.of(device).keysToHost(unix && !device.get(Keys.LOWER_CASE));
    return unix ? new UnixKeyFilter(keys) : keys;
  }

  /** For the simulated keyboard. Its NUL is always typed on purpose, and so is not filtered out. */
  static KeyMeanings ofKeytops(Device device) {
    if (device.get(Keys.HOST) != Keys.Host.UNIX || Code.of(device).hasShifts()) {
      return AS_TYPED;
    }
    KeyMeanings keys = of(device);
    return (code, into) -> (code == NUL ? AS_TYPED : keys).put(code, into);
  }
}
