package teleprinter.station;

import java.util.Optional;
import teleprinter.failure.BadInput;
import teleprinter.failure.LineFailure;
import teleprinter.line.Abilities;
import teleprinter.line.LineAddress;
import teleprinter.line.net.NetAddress;
import teleprinter.line.process.LoginAddress;
import teleprinter.line.process.ProcessAddress;
import teleprinter.line.serial.PortAddress;
import teleprinter.line.simulated.Loop;
import teleprinter.system.Os;

/** Finds the line that a user names. */
public final class Lines {
  /** Every way to name a line, for help and messages. */
  public static final String FORMS =
      "port (/dev/ttyUSB0, COM3), loop://, shell:, login:, exec:COMMAND, ssh://[USER@]HOST[:PORT],"
          + " or socket://, telnet:// or rfc2217:// with HOST:PORT";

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
    Optional<ProcessAddress> program = ProcessAddress.parse(name, Os.CURRENT);
    if (program.isPresent()) {
      return program.get();
    }
    if (!name.contains("://")) {
      return new PortAddress(name, forceBaud);
    }
    return NetAddress.parse(name)
        .orElseThrow(
            () -> new BadInput(name + " is not a line. Give a " + FORMS + " (1 to 65535)."));
  }

  public static boolean isStream(LineAddress address) {
    return abilities(address).stream();
  }

  public static boolean hasRate(LineAddress address) {
    return abilities(address).rate();
  }

  /** A port that is missing is reported when it is opened, after any mistake in the options. */
  public static Abilities abilities(LineAddress address) {
    try {
      return address.abilities();
    } catch (LineFailure missing) {
      return Abilities.PORT;
    }
  }

  public static String lacksBreak(LineAddress address) {
    return address.name() + " cannot carry BREAK. A serial port, telnet:// and rfc2217:// can.";
  }
}
