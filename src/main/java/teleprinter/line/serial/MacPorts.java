package teleprinter.line.serial;

import com.fazecast.jSerialComm.SerialPort;
import java.util.Optional;
import java.util.Set;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.failure.LineFailure;
import teleprinter.frame.LineSettings;
import teleprinter.frame.Parity;
import teleprinter.system.Os;
import teleprinter.system.Stty;

/** Serial ports on macOS. */
final class MacPorts extends UnixPorts {
  /** The library sets any other rate by a special call, which a later stty would spoil. */
  private static final Set<Integer> STANDARD_RATES =
      Set.of(
          50, 75, 110, 134, 150, 200, 300, 600, 1200, 1800, 2400, 4800, 9600, 19_200, 38_400,
          57_600, 115_200, 230_400);

  MacPorts() {
    super(Os.MAC);
  }

  @Override
  UnixDriver driverOf(SerialPort port, SerialLine.Place place, LineSettings settings) {
    Parity parity = settings.uartFrame().parity();
    if (parity == Parity.MARK || parity == Parity.SPACE) {
      port.closePort();
      String why = "macOS has no " + parity + " parity, and would silently use odd or even. ";
      throw new LineFailure(
          settings.frame().dataBits() == Byte.SIZE
              ? Message.of(why, Cure.Plain.OTHER_RATE_OR_FRAME, ".")
              : Message.of(
                  why + "To have this program make the parity, ",
                  new Cure.Setting("parity-by", "software", true),
                  "."));
    }
    UnixDriver driver = atItsRate(port, place, settings);
    // On Apple silicon the library finds no port's USB identity.
    return place.chip() == Chip.UNKNOWN && settings.baud() < Chip.CP210X.lowestRate()
        ? driver.warning(
            "The chip of "
                + place.name()
                + " is unknown, so its rate is unchecked. FTDI and CP210x adapters cannot go this"
                + " slowly, and silently run at another rate. `teleprinter loopback` measures it.")
        : driver;
  }

  private UnixDriver atItsRate(SerialPort port, SerialLine.Place place, LineSettings settings) {
    if (STANDARD_RATES.contains(settings.baud())) {
      return super.driverOf(port, place, settings);
    }
    // The library takes the refusal of such a rate for success, and leaves the port at 9,600.
    if (Stty.speedOf(Os.MAC, place.path()).equals(Optional.of("9600"))) {
      port.closePort();
      throw new LineFailure(
          Message.of(
              place.name() + " refuses " + settings + ", and would run at 9,600. ",
              Cure.Plain.OTHER_RATE,
              ", or another adapter."));
    }
    return UnixDriver.withoutStty(
        port,
        "At this rate macOS cannot mark errors, so a damaged byte or a BREAK may vanish unseen."
            + " Read a tape twice, and compare.");
  }

  @Override
  String holderCommand() {
    return "lsof";
  }

  @Override
  public LineFailure denied(String name, String path) {
    return OpenFailures.denied(
        name,
        "Use its /dev/cu. name, and allow the adapter and its driver in System Settings, under"
            + " Privacy & Security.");
  }

  @Override
  public String whereToLook() {
    return "System Information, under USB, tells whether it is seen.";
  }
}
