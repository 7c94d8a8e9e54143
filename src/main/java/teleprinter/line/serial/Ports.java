package teleprinter.line.serial;

import static java.util.Objects.requireNonNullElse;

import com.fazecast.jSerialComm.SerialPort;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import teleprinter.system.Os;

/** The serial ports of this computer. */
public final class Ports {
  private static final Sysfs SYSFS = new Sysfs(Path.of("/"));

  private Ports() {}

  /** USB adapters first. On Linux none is opened; elsewhere the library is asked. */
  public static List<PortInfo> list() {
    List<PortInfo> ports = Os.CURRENT == Os.LINUX ? SYSFS.ports() : fromLibrary();
    return ports.stream().sorted(Comparator.comparing(port -> port.usbId().isEmpty())).toList();
  }

  /** The port at a path that has no links in it. */
  static Optional<PortInfo> at(String path) {
    if (Os.CURRENT == Os.LINUX) {
      return SYSFS.port(String.valueOf(Path.of(path).getFileName()));
    }
    return fromLibrary().stream().filter(port -> port.path().equalsIgnoreCase(path)).findFirst();
  }

  private static List<PortInfo> fromLibrary() {
    NativeLibrary.load();
    return Arrays.stream(SerialPort.getCommPorts())
        .map(port -> describe(port, Os.CURRENT))
        .toList();
  }

  /** What to try when there are none. */
  public static String noneFound(Os os) {
    return "no serial ports were found. Plug an adapter in; if one is, "
        + switch (os) {
          case WINDOWS -> "Device Manager, under Ports, tells whether its driver is installed.";
          case MAC -> "System Information, under USB, tells whether it is seen.";
          case LINUX, OTHER -> "`dmesg` tells whether its driver loaded.";
        };
  }

  static PortInfo describe(SerialPort port, Os os) {
    boolean windows = os == Os.WINDOWS;
    String path = windows ? port.getSystemPortName() : port.getSystemPortPath();
    String usbId =
        port.getVendorID() <= 0
            ? ""
            : String.format("%04x:%04x", port.getVendorID(), port.getProductID());
    String serial = port.getSerialNumber().equals("Unknown") ? "" : port.getSerialNumber();
    Chip chip = Chip.of("", usbId);
    // macOS has two nodes for a port, and an adapter is looked for under the kind that it had.
    return new PortInfo(
        path,
        chip,
        chip.lowestRate(),
        port.getPortDescription(),
        usbId,
        serial,
        path.startsWith("/dev/tty.") ? "dial-in" : "",
        requireNonNullElse(port.getPortLocation(), ""),
        "",
        windows || Files.isWritable(Path.of(path)));
  }
}
