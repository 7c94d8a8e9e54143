package teleprinter.line.serial;

import static java.util.Objects.requireNonNullElse;

import com.fazecast.jSerialComm.SerialPort;
import java.util.Optional;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.failure.Words;
import teleprinter.frame.LineSettings;

/**
 * What can be known of a port without opening it. A text that does not apply is empty.
 *
 * @param lowestRate 0 where the firmware decides, or we do not know
 * @param usbId as "0403:6001"
 * @param serialNumber the adapter's own, where its maker gave it one
 * @param channel which of an adapter's ports this is
 * @param socket the USB socket that it is plugged into
 * @param stableName a link that follows the adapter when it is plugged in again
 */
public record PortInfo(
    String path,
    Chip chip,
    int lowestRate,
    String product,
    String usbId,
    String serialNumber,
    String channel,
    String socket,
    String stableName,
    boolean accessible) {

  /** As the library describes a port. */
  static PortInfo of(
      SerialPort port, String path, String serial, String channel, boolean accessible) {
    String usbId =
        port.getVendorID() <= 0
            ? ""
            : String.format("%04x:%04x", port.getVendorID(), port.getProductID());
    Chip chip = Chip.of("", usbId);
    return new PortInfo(
        path,
        chip,
        chip.lowestRate(),
        port.getPortDescription(),
        usbId,
        serial.equals("Unknown") ? "" : serial,
        channel,
        requireNonNullElse(port.getPortLocation(), ""),
        "",
        accessible);
  }

  /**
   * Whether both are the same port of one adapter. With no serial number, the USB socket must
   * match.
   */
  boolean isSameAdapter(PortInfo other) {
    return usbId.equals(other.usbId)
        && channel.equals(other.channel)
        && serialNumber.equals(other.serialNumber)
        && (!serialNumber.isEmpty() || socket.equals(other.socket));
  }

  /** Words that distinguish this adapter from others. */
  String identity() {
    return chip
        + " "
        + usbId
        + (serialNumber.isEmpty()
            ? " in USB socket " + socket
            : " with serial number " + serialNumber);
  }

  /** Whether the port can run at this rate; empty if only a measurement can tell. */
  public Optional<Boolean> canDo(double baud) {
    return lowestRate == 0 ? Optional.empty() : Optional.of(isNear(nearestRate(baud), baud));
  }

  /** The nearest rate that the port has. A driver takes only whole rates. */
  int nearestRate(double baud) {
    return (int) Math.max(lowestRate, Math.round(baud));
  }

  static boolean isNear(int rate, double asked) {
    return Math.abs(rate - asked) <= 0.02 * asked;
  }

  public Optional<Boolean> hasFiveBits() {
    // The mini UART and the CP2105's second port have neither low rates nor short frames.
    return lowestRate > 400 ? Optional.of(false) : chip.hasFiveBits();
  }

  /** Why this port cannot use a frame, and what to do; empty if it can. */
  public Optional<String> frameRefusal(String name, LineSettings line) {
    return line.frame().isFiveLevel() && !hasFiveBits().orElse(true)
        ? Optional.of(
            name
                + " ("
                + chip
                + ") has no frames of five bits. Use "
                + adapterFor(line.rate())
                + ", or a 16550 UART.")
        : Optional.empty();
  }

  private static String adapterFor(double baud) {
    return baud < 74 ? "a CH340 adapter" : "a CH340 or PL2303 adapter";
  }

  /** Why this port cannot be opened at a rate, and what to do; empty if it can. */
  public Optional<String> obstacle(double baud) {
    return accessible
        ? refusal(path, baud).map(Message::toString)
        : Optional.ofNullable(PortSystem.CURRENT.denied(path, path).getMessage());
  }

  /** Why the chip cannot run at a rate, and what to do; empty if it can. */
  Optional<Message> refusal(String name, double baud) {
    if (canDo(baud).orElse(true)) {
      return Optional.empty();
    }
    boolean ownLimit = lowestRate != chip.lowestRate();
    return Optional.of(
        Message.of(
                name
                    + " ("
                    + chip
                    + ") cannot go below "
                    + lowestRate
                    + " baud: asked for "
                    + Words.number(baud)
                    + (chip == Chip.PL2303
                        ? ", the driver may program a rate that its data sheet lacks, and we have"
                            + " not checked whether the chip follows that rate.\n"
                        : ", it would silently run at "
                            + (ownLimit
                                ? "another rate"
                                : chip.substitute((int) Math.round(baud), lowestRate))
                            + " and print garbage.\n")
                    + (ownLimit && chip == Chip.UART
                        ? "On a Raspberry Pi this is the mini UART: add dtoverlay=disable-bt to"
                            + " config.txt and restart, and /dev/serial0 is then the full UART. "
                        : "")
                    + "Use "
                    + adapterFor(baud)
                    + ", or ",
                Cure.Plain.OTHER_RATE,
                chip == Chip.PL2303
                    ? ". To try it, with a loopback test first, "
                    : ". If the chip was reprogrammed for this rate, ")
            .and(Cure.Plain.FORCE_RATE)
            .and("."));
  }
}
