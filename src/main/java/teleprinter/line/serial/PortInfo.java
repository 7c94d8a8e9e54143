package teleprinter.line.serial;

import java.util.Optional;

/**
 * What can be known of a port without opening it. A text that does not apply is empty.
 *
 * @param usbId as "0403:6001"
 * @param serialNumber the adapter's own, where its maker gave it one
 * @param channel which of an adapter's ports this is
 * @param stableName a link that follows the adapter when it is plugged in again
 */
public record PortInfo(
    String path,
    Chip chip,
    String product,
    String usbId,
    String serialNumber,
    String channel,
    String stableName,
    boolean accessible) {

  /** Whether both are the same port of one adapter, which only a serial number can show. */
  boolean isSameAdapter(PortInfo other) {
    return !serialNumber.isEmpty()
        && serialNumber.equals(other.serialNumber)
        && usbId.equals(other.usbId)
        && channel.equals(other.channel);
  }

  /** Why this port would not be opened at a rate, and the cure. */
  public Optional<String> obstacle(int baud) {
    return accessible
        ? chip.refusal(path, baud)
        : Optional.ofNullable(OpenFailures.denied(path, path).getMessage());
  }
}
