package teleprinter.line.serial;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Optional;
import java.util.Set;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.failure.LineFailure;
import teleprinter.failure.Words;
import teleprinter.frame.LineSettings;
import teleprinter.system.Os;

/** Puts into words why a port did not open, and what to do. */
final class OpenFailures {
  private final Os os;

  OpenFailures(Os os) {
    this.os = os;
  }

  LineFailure explain(int errorCode, String name, String path, LineSettings settings) {
    boolean windows = os == Os.WINDOWS;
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
              withPorts(name + " has no working device behind it. Plug the adapter in again; "));
      case 25 -> notAPort(name, "a device of another kind");
      case 22, 87 ->
          new LineFailure(
              Message.of(
                  name + " refuses " + settings + ". ",
                  Cure.Plain.OTHER_RATE_OR_FRAME,
                  ", or another adapter."));
      default ->
          new LineFailure(
              name
                  + " could not be opened (system error "
                  + errorCode
                  + "). Unplug the adapter and try again.");
    };
  }

  static LineFailure missing(String name) {
    if (name.matches("(\\[[\\p{XDigit}:.]+]|[\\w.-]+):\\d{1,5}")) {
      return LineFailure.absent(
          name
              + " is no serial port, but looks like a host and a port number. Write telnet://"
              + name
              + " for a Telnet server such as SIMH, or socket://"
              + name
              + " for raw TCP.");
    }
    return LineFailure.absent(
        withPorts(name + " does not exist. Check the name and that the adapter is plugged in; "));
  }

  static LineFailure notAPort(String name, String what) {
    return new LineFailure(withPorts(name + " is " + what + ", not a serial port. "));
  }

  private static Message withPorts(String text) {
    return Message.of(text, Cure.Plain.LIST_PORTS, ".");
  }

  LineFailure denied(String name, String path) {
    if (os == Os.WINDOWS || os == Os.MAC) {
      return new LineFailure(
          "no permission to open "
              + name
              + (os == Os.MAC
                  ? ". Use its /dev/cu. name, and allow the adapter and its driver in System"
                      + " Settings, under Privacy & Security."
                  : ". Check in Device Manager that the port is enabled, and plug it in again."));
    }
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

  LineFailure inUse(String name, String path) {
    return new LineFailure(
        name
            + " is in use by another program. Close that program"
            + switch (os) {
              case WINDOWS -> ", such as PuTTY or a serial monitor, or plug the adapter in again.";
              case MAC -> "; `lsof " + Words.shellWord(path) + "` names it.";
              case LINUX, OTHER -> "; `fuser -v " + Words.shellWord(path) + "` names it.";
            });
  }
}
