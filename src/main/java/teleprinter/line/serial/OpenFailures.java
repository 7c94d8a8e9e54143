package teleprinter.line.serial;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Optional;
import java.util.Set;
import teleprinter.failure.LineFailure;
import teleprinter.failure.Words;
import teleprinter.frame.LineSettings;
import teleprinter.system.Os;

/** Puts into words why a port did not open, and what to do. */
final class OpenFailures {
  private static final String LIST_PORTS = "`teleprinter ports` lists the serial ports.";

  private OpenFailures() {}

  static LineFailure explain(int errorCode, String name, String path, LineSettings settings) {
    boolean windows = Os.CURRENT == Os.WINDOWS;
    if (windows && errorCode == 5) {
      return inUse(name, path);
    }
    return switch (errorCode) {
      case 1, 13 -> denied(name, path);
      // 35 is the 11 of macOS. The library also says 2 for a port that this program has open.
      case 11, 16, 35 -> inUse(name, path);
      case 2, 3 -> !windows && Files.exists(Path.of(path)) ? inUse(name, path) : missing(name);
      case 5, 6, 19 ->
          LineFailure.absent(
              name + " has no working device behind it. Plug the adapter in again; " + LIST_PORTS);
      case 25 -> notAPort(name, "a device of another kind");
      case 22, 87 ->
          new LineFailure(
              name
                  + " refuses "
                  + settings
                  + ". Choose another --baud or --frame, or another adapter.");
      default ->
          new LineFailure(
              name
                  + " could not be opened (system error "
                  + errorCode
                  + "). Unplug the adapter and try again.");
    };
  }

  static LineFailure missing(String name) {
    return LineFailure.absent(
        name + " does not exist. Check the name and that the adapter is plugged in; " + LIST_PORTS);
  }

  static LineFailure notAPort(String name, String what) {
    return new LineFailure(name + " is " + what + ", not a serial port. " + LIST_PORTS);
  }

  static LineFailure denied(String name, String path) {
    String group =
        groupOf(path)
            .filter(found -> !Set.of("root", "tty", "wheel", "nogroup").contains(found))
            .orElse("dialout");
    return new LineFailure(
        "no permission to open "
            + name
            + ". Join the "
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

  static LineFailure inUse(String name, String path) {
    return new LineFailure(
        name
            + " is in use by another program. Close that program; `fuser -v "
            + Words.shellWord(path)
            + "` names it.");
  }
}
