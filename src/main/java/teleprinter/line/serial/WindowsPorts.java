package teleprinter.line.serial;

import com.fazecast.jSerialComm.SerialPort;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import teleprinter.failure.LineFailure;
import teleprinter.frame.Frame;
import teleprinter.frame.LineSettings;

/**
 * Serial ports on Windows. A port's name never goes to the file system, where asking about COM3
 * fails, or opens the port.
 */
final class WindowsPorts implements PortSystem {
  /**
   * COM3, with or without the device prefix and the colon of DOS. Virtual ports have other names.
   */
  private static final Pattern NAME = Pattern.compile("(?:[\\\\/]{2}[.?][\\\\/])?(\\w[\\w-]*):?");

  /**
   * Waiting for a port's events corrupts Wine 8's list of threads, and the next library that is
   * loaded then crashes the process. Wine sets this variable for every program.
   */
  private static final boolean UNDER_WINE = System.getenv("WINECONFIGDIR") != null;

  @Override
  public String canonicalName(String given) {
    Matcher name = NAME.matcher(given);
    return name.matches() ? name.group(1).toUpperCase(Locale.ROOT) : given;
  }

  @Override
  public String resolve(String name) {
    if (!NAME.matcher(name).matches()) {
      throw OpenFailures.missing(name.isEmpty() ? "a port with no name" : name);
    }
    return name;
  }

  @Override
  public Optional<Path> file(String name) {
    return Optional.empty();
  }

  @Override
  public boolean isPseudoTerminal(String path) {
    return false;
  }

  @Override
  public String libraryPath(String path) {
    return "\\\\.\\" + path;
  }

  @Override
  public List<PortInfo> list() {
    return NativeLibrary.ports().stream().map(this::describe).toList();
  }

  /**
   * The library cuts its "serial number" from the device's instance ID. For a board with several
   * interfaces that is a piece such as MI_00, and for a chip with no number it is one that Windows
   * made up, which has ampersands and starts with one digit. Neither tells two adapters apart.
   */
  PortInfo describe(SerialPort port) {
    String serial = port.getSerialNumber();
    boolean isInterface = serial.startsWith("MI_");
    boolean real = !isInterface && !serial.contains("&") && serial.length() > 1;
    return PortInfo.of(
        port,
        canonicalName(port.getSystemPortName()),
        real ? serial : "",
        isInterface ? serial.split("\\W", -1)[0] : "",
        true);
  }

  /** Windows refuses two stop bits with five data bits. */
  @Override
  public int longStop(Frame frame) {
    return frame.isFiveLevel() ? SerialPort.ONE_POINT_FIVE_STOP_BITS : SerialPort.TWO_STOP_BITS;
  }

  @Override
  public PortDriver open(SerialPort port, SerialLine.Place place, LineSettings settings) {
    WindowsDriver driver = new WindowsDriver(port, UNDER_WINE);
    port.setComPortTimeouts(SerialPort.TIMEOUT_NONBLOCKING, 0, 0);
    if (!UNDER_WINE) {
      port.addDataListener(driver);
    }
    if (!port.openPort(0)) {
      throw explain(port.getLastErrorCode(), place.name(), settings);
    }
    return driver;
  }

  private static LineFailure explain(int win32Error, String name, LineSettings settings) {
    return switch (win32Error) {
      // INVALID_FUNCTION, NOT_SUPPORTED: the device does not know the calls of a serial port.
      case 1, 50 -> OpenFailures.notAPort(name, "a device of another kind");
      // FILE_NOT_FOUND, PATH_NOT_FOUND
      case 2, 3 -> OpenFailures.missing(name);
      // ACCESS_DENIED, SHARING_VIOLATION, BUSY: only one program may have a port.
      case 5, 32, 170 ->
          OpenFailures.inUse(
              name, ", such as PuTTY or a serial monitor, or plug the adapter in again.");
      // NOT_READY, BAD_COMMAND, SEM_TIMEOUT, DEVICE_NOT_CONNECTED
      case 21, 22, 121, 1167 -> OpenFailures.noDevice(name);
      // GEN_FAILURE, NO_SUCH_DEVICE
      case 31, 433 ->
          new LineFailure(
              "the driver of "
                  + name
                  + " would not start the port, or not at "
                  + settings
                  + ". Look for a warning sign in Device Manager, under Ports, and plug the adapter"
                  + " in again. Some drivers refuse a chip that they take for a counterfeit.");
      // INVALID_PARAMETER
      case 87 -> OpenFailures.refuses(name, settings);
      default -> OpenFailures.unexplained(name, win32Error);
    };
  }

  @Override
  public LineFailure denied(String name, String path) {
    return OpenFailures.denied(
        name, "Check in Device Manager that the port is enabled, and plug it in again.");
  }

  @Override
  public String whereToLook() {
    return "Device Manager, under Ports, tells whether its driver is installed.";
  }
}
