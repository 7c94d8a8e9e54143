package teleprinter.station;

import java.util.Optional;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.frame.LineSettings;

/** Which changes of a device can act while its line is open. */
public final class Changes {
  private Changes() {}

  /**
   * Why a change could not act, if it could not.
   *
   * @param hasRate the line is a real port
   * @param ownSpeed the machine runs at its profile's speed
   */
  public static Optional<String> refusal(
      Device before, Device after, boolean hasRate, boolean ownSpeed) {
    if (hasRate && needsReopening(before, after)) {
      return Optional.of(
          "the port's rate, word length, stop bits and handshake are fixed while it is open. Choose"
              + " them with --baud, --frame and --set.");
    }
    return ownSpeed || before.get(Keys.SPEED).equals(after.get(Keys.SPEED))
        ? Optional.empty()
        : Optional.of("--speed overrules the profile's speed. Leave that option out.");
  }

  /** 7E2 and 7M2 are the same to a port, since parity is ours. */
  public static boolean needsReopening(Device before, Device after) {
    return !asThePortSeesIt(before.line()).equals(asThePortSeesIt(after.line()));
  }

  private static LineSettings asThePortSeesIt(LineSettings line) {
    return LineSettings.at(line.rate(), line.uartFrame(), false, line.rtsCts());
  }
}
