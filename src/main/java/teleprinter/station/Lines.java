package teleprinter.station;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import teleprinter.device.Device;
import teleprinter.failure.BadInput;
import teleprinter.failure.LineFailure;
import teleprinter.line.Abilities;
import teleprinter.line.LineAddress;
import teleprinter.line.net.NetAddress;
import teleprinter.line.process.LoginAddress;
import teleprinter.line.process.ProcessAddress;
import teleprinter.line.serial.PortAddress;
import teleprinter.line.simulated.Loop;
import teleprinter.machine.Medium;
import teleprinter.machine.Speed;
import teleprinter.machine.rules.LineKind;
import teleprinter.machine.rules.LineRules;
import teleprinter.system.Os;

/** Finds the line that a user names. */
public final class Lines {
  /** The lines whose names are complete as they stand, with commas between. */
  public static final String FIXED_NAMES =
      Loop.URL + ", " + ProcessAddress.SHELL + ", " + LoginAddress.NAME;

  /** The lines that can be looped back, and so are no shell. */
  public static final String LOOPED_FORMS =
      "port (/dev/ttyUSB0, COM3), "
          + Loop.URL
          + ", exec:COMMAND, or socket://, telnet:// or rfc2217:// with HOST:PORT";

  /** Every way to name a line, for help and messages. */
  public static final String FORMS =
      "port (/dev/ttyUSB0, COM3), "
          + FIXED_NAMES
          + ", exec:COMMAND, ssh://[USER@]HOST[:PORT], or socket://, telnet:// or rfc2217:// with"
          + " HOST:PORT";

  private Lines() {}

  /**
   * Opens nothing. With {@code forceBaud}, a rate is tried even on a chip that is known to lack it.
   * Throws {@link BadInput}.
   */
  public static LineAddress address(String name, boolean forceBaud) {
    if (name.equalsIgnoreCase(Loop.URL)) {
      return new Loop();
    }
    if (name.equalsIgnoreCase(LoginAddress.NAME)) {
      return new LoginAddress();
    }
    Optional<ProcessAddress> process = ProcessAddress.parse(name, Os.CURRENT);
    if (process.isPresent()) {
      return process.get();
    }
    if (!name.contains("://")) {
      return new PortAddress(name, forceBaud);
    }
    return NetAddress.parse(name)
        .orElseThrow(
            () -> new BadInput(name + " is not a line. Give a " + FORMS + " (1 to 65535)."));
  }

  /** Whether a name, which may be half typed, is that of a process on this computer. */
  public static boolean startsProcess(String name) {
    return Stream.of(
            ProcessAddress.EXEC, ProcessAddress.SHELL, ProcessAddress.SSH, LoginAddress.NAME)
        .anyMatch(name.toLowerCase(Locale.ROOT)::startsWith);
  }

  /** A port that is missing is reported when it is opened, after any mistake in the options. */
  public static Abilities abilities(LineAddress address) {
    try {
      return address.abilities();
    } catch (LineFailure missing) {
      return Abilities.PORT;
    }
  }

  static LineRules rules(LineAddress address, Device device, boolean driving, Speed speed) {
    Abilities line = abilities(address);
    Medium medium = line.rate() ? Medium.WIRE : line.stream() ? Medium.STREAM : Medium.VIRTUAL;
    LineKind kind =
        line.end() == Abilities.End.NEXT_SESSION
            ? LineKind.LOGIN
            : address.isUnix()
                ? LineKind.SHELL
                : line.stream() && !line.isProcess() ? LineKind.NETWORK : LineKind.OTHER;
    return new LineRules(device, driving, speed, medium, kind);
  }

  public static String lacksBreak(LineAddress address) {
    return address.name() + " cannot carry BREAK. A serial port, telnet:// and rfc2217:// can.";
  }
}
