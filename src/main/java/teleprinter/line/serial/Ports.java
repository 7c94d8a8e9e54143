package teleprinter.line.serial;

import java.util.Comparator;
import java.util.List;

/** The serial ports of this computer. */
public final class Ports {
  /** USB adapters first, and COM3 before COM12. */
  static final Comparator<PortInfo> ORDER =
      Comparator.<PortInfo, Boolean>comparing(port -> port.usbId().isEmpty())
          .thenComparing(port -> port.path().replaceFirst("\\d+$", ""))
          .thenComparing(port -> port.path().length())
          .thenComparing(PortInfo::path);

  private Ports() {}

  /** On Linux none is opened; elsewhere the library is asked. */
  public static List<PortInfo> list() {
    return PortSystem.CURRENT.list().stream().sorted(ORDER).toList();
  }

  /** What to try when there are none. */
  public static String noneFound() {
    return "no serial ports were found. Plug an adapter in; if one is, "
        + PortSystem.CURRENT.whereToLook();
  }
}
