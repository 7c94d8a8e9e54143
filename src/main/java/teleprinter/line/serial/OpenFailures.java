package teleprinter.line.serial;

import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.failure.LineFailure;
import teleprinter.frame.LineSettings;

/** Puts into words why a port did not open, and what to do. */
final class OpenFailures {
  private OpenFailures() {}

  static LineFailure missing(String name) {
    if (name.matches("(\\[[\\p{XDigit}:.]+]|[\\w.-]+):\\d{1,5}")) {
      return LineFailure.absent(
          name
              + " is not a serial port, but looks like a host and a port number. Write telnet://"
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

  static LineFailure noDevice(String name) {
    return LineFailure.absent(
        withPorts(name + " has no working device behind it. Plug the adapter in again; "));
  }

  static LineFailure refuses(String name, LineSettings settings) {
    return new LineFailure(
        Message.of(
            name + " refuses " + settings + ". ",
            Cure.Plain.OTHER_RATE_OR_FRAME,
            ", or another adapter."));
  }

  static LineFailure denied(String name, String cure) {
    return new LineFailure("no permission to open " + name + ". " + cure);
  }

  static LineFailure inUse(String name, String howToFindIt) {
    return new LineFailure(
        name + " is in use by another program. Close that program" + howToFindIt);
  }

  static LineFailure unexplained(String name, int errorCode) {
    return new LineFailure(
        name
            + " could not be opened (system error "
            + errorCode
            + "). Unplug the adapter and try again.");
  }
}
