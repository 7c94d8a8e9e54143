package teleprinter.line.serial;

import static teleprinter.frame.Nanos.MILLISECOND;

import com.fazecast.jSerialComm.SerialPort;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import teleprinter.failure.LineFailure;
import teleprinter.failure.Words;
import teleprinter.frame.Frame;
import teleprinter.frame.LineSettings;
import teleprinter.line.Line;
import teleprinter.system.Os;

/** Serial ports on any Unix, where a port is a file. Linux and macOS each add to this. */
class UnixPorts implements PortSystem {
  private final Os os;

  UnixPorts(Os os) {
    this.os = os;
  }

  @Override
  public String canonicalName(String given) {
    return given;
  }

  /**
   * Follows links each time, and checks the path. The library would look for a missing path in
   * /dev, and would accept a regular file.
   */
  @Override
  public String resolve(String name) {
    try {
      if (name.isEmpty()) {
        throw OpenFailures.missing("a port with no name");
      }
      Path real = Path.of(name).toRealPath();
      if (Files.isDirectory(real)) {
        throw OpenFailures.notAPort(name, "a folder");
      }
      if (Files.isRegularFile(real)) {
        throw OpenFailures.notAPort(name, "a regular file");
      }
      return real.toString();
    } catch (AccessDeniedException e) {
      throw denied(name, name);
    } catch (IOException | InvalidPathException e) {
      throw OpenFailures.missing(name);
    }
  }

  @Override
  public Optional<Path> file(String name) {
    try {
      return Optional.of(Path.of(name));
    } catch (InvalidPathException noFile) {
      return Optional.empty();
    }
  }

  @Override
  public boolean isPseudoTerminal(String path) {
    return path.matches("/dev/pts/\\d+|/dev/ttys\\d{3,}");
  }

  @Override
  public String libraryPath(String path) {
    return path;
  }

  @Override
  public List<PortInfo> list() {
    return NativeLibrary.ports().stream().map(UnixPorts::describe).toList();
  }

  private static PortInfo describe(SerialPort port) {
    String path = port.getSystemPortPath();
    // macOS has a tty and a cu node for each port. Recording which one lets a reconnection use the
    // same kind.
    String channel = path.startsWith("/dev/tty.") ? "dial-in" : "";
    return PortInfo.of(
        port, path, port.getSerialNumber(), channel, Files.isWritable(Path.of(path)));
  }

  /** With five data bits, a UART turns two stop bits into 1.5 by itself. */
  @Override
  public int longStop(Frame frame) {
    return SerialPort.TWO_STOP_BITS;
  }

  @Override
  public final PortDriver open(SerialPort port, SerialLine.Place place, LineSettings settings) {
    if (!place.pseudo() && hasLockFile(place.path())) {
      throw inUse(place);
    }
    port.setComPortTimeouts(
        SerialPort.TIMEOUT_READ_SEMI_BLOCKING, (int) (Line.READ_WAIT / MILLISECOND), 0);
    if (!port.openPort(0)) {
      throw explain(port.getLastErrorCode(), place, settings);
    }
    return place.pseudo() ? UnixDriver.ofPseudoTerminal(port) : driverOf(port, place, settings);
  }

  /** For a real port that has just been opened. */
  UnixDriver driverOf(SerialPort port, SerialLine.Place place, LineSettings settings) {
    return UnixDriver.markingErrors(port, place, os);
  }

  /** Programs such as minicom and cu claim a port with a file, and take no lock on the port. */
  private static boolean hasLockFile(String path) {
    Path lock = Path.of("/var/lock/LCK.." + Path.of(path).getFileName());
    try {
      return Files.isRegularFile(lock)
          && ProcessHandle.of(Long.parseLong(Files.readString(lock).strip())).isPresent();
    } catch (IOException | NumberFormatException namesNoProcess) {
      return false;
    }
  }

  private LineFailure explain(int errno, SerialLine.Place place, LineSettings settings) {
    String name = place.name();
    return switch (errno) {
      case 1, 13 -> denied(name, place.path());
      // EAGAIN is 11 on Linux and 35 on macOS. The library also reports 2 for a port that this
      // program has open.
      case 11, 16, 35 -> inUse(place);
      case 2, 3 -> Files.exists(Path.of(place.path())) ? inUse(place) : OpenFailures.missing(name);
      case 5, 6, 19 -> OpenFailures.noDevice(name);
      case 25 -> OpenFailures.notAPort(name, "a device of another kind");
      case 22 -> OpenFailures.refuses(name, settings);
      default -> OpenFailures.unexplained(name, errno);
    };
  }

  private LineFailure inUse(SerialLine.Place place) {
    return OpenFailures.inUse(
        place.name(),
        "; `" + holderCommand() + " " + Words.shellWord(place.path()) + "` names it.");
  }

  /** The command that names the program which has a file open. */
  String holderCommand() {
    return "fuser -v";
  }

  @Override
  public LineFailure denied(String name, String path) {
    String group =
        groupOf(path)
            .filter(found -> !Set.of("root", "tty", "wheel", "nogroup").contains(found))
            .orElse("dialout");
    return OpenFailures.denied(
        name,
        "Join the "
            + group
            + (group.equals("dialout") ? " group" : " group, which is this system's dialout")
            + " (sudo usermod -aG "
            + group
            + " $USER), then log in again.");
  }

  private static Optional<String> groupOf(String path) {
    try {
      return Optional.of(
          Files.readAttributes(Path.of(path), PosixFileAttributes.class).group().getName());
    } catch (IOException | UnsupportedOperationException | InvalidPathException e) {
      return Optional.empty();
    }
  }

  @Override
  public String whereToLook() {
    return "`dmesg` tells whether its driver loaded.";
  }
}
