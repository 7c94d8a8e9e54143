package teleprinter.line.serial;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Describes Linux serial ports from sysfs, without opening any. */
final class Sysfs {
  private static final String CP2105 = "10c4:ea70";
  private static final int CP2105_SECOND_PORT = 2400;

  private final Path root;

  /** {@code root} is the folder that contains sys and dev. */
  Sysfs(Path root) {
    this.root = root;
  }

  List<PortInfo> ports() {
    return entries(root.resolve("sys/class/tty")).stream()
        .map(entry -> port(String.valueOf(entry.getFileName())))
        .flatMap(Optional::stream)
        .toList();
  }

  /**
   * A port by its name in /dev. Empty for consoles, and for the UARTs that Linux reserves but did
   * not find.
   */
  Optional<PortInfo> port(String name) {
    Path entry = root.resolve("sys/class/tty").resolve(name);
    Optional<Path> found = real(entry.resolve("device"));
    if (found.isEmpty() || attribute(entry, "type").equals("0")) {
      return Optional.empty();
    }
    Path device = found.get();
    Path usb = ancestorWith(device, "idVendor");
    String usbId =
        usb == null ? "" : attribute(usb, "idVendor") + ":" + attribute(usb, "idProduct");
    String driver =
        real(device.resolve("driver")).map(link -> String.valueOf(link.getFileName())).orElse("");
    Path node = root.resolve("dev").resolve(name);
    Chip chip = Chip.of(driver, usbId);
    String usbInterface = attribute(ancestorWith(device, "bInterfaceNumber"), "bInterfaceNumber");
    return Optional.of(
        new PortInfo(
            node.toString(),
            chip,
            usbId.equals(CP2105) && usbInterface.equals("01")
                ? CP2105_SECOND_PORT
                : Math.max(chip.lowestRate(), lowestByClock(name, entry)),
            attribute(usb, "product"),
            usbId,
            attribute(usb, "serial"),
            usbInterface + "/" + attribute(device, "port_number"),
            usb == null ? "" : String.valueOf(usb.getFileName()),
            stableName(name),
            Files.isReadable(node) && Files.isWritable(node)));
  }

  /**
   * The lowest rate of an 8250 or PL011, which divides its clock by 16 and then by a 16-bit
   * divisor.
   */
  private static int lowestByClock(String name, Path entry) {
    String clock = attribute(entry, "uartclk");
    return name.matches("tty(S|AMA)\\d+") && clock.matches("\\d{1,12}")
        ? (int) Math.ceil(Long.parseLong(clock) / 16.0 / 0xFFFF)
        : 0;
  }

  private String stableName(String name) {
    return Stream.of("by-id", "by-path")
        .flatMap(kind -> entries(root.resolve("dev/serial").resolve(kind)).stream())
        .filter(link -> real(link).filter(target -> target.endsWith(name)).isPresent())
        .map(Path::toString)
        .findFirst()
        .orElse("");
  }

  private static @Nullable Path ancestorWith(Path start, String attribute) {
    Path folder = start;
    while (folder != null && !Files.exists(folder.resolve(attribute))) {
      folder = folder.getParent();
    }
    return folder;
  }

  // An adapter may be pulled out at any moment, so whatever cannot be read is simply absent.
  private static String attribute(@Nullable Path folder, String name) {
    try {
      return folder == null
          ? ""
          : new String(Files.readAllBytes(folder.resolve(name)), UTF_8).strip();
    } catch (IOException e) {
      return "";
    }
  }

  private static Optional<Path> real(Path link) {
    try {
      return Optional.of(link.toRealPath());
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static List<Path> entries(Path folder) {
    try (Stream<Path> all = Files.list(folder)) {
      return all.sorted().toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }
}
