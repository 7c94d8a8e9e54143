package teleprinter.station;

import teleprinter.device.Device;
import teleprinter.failure.LineFailure;
import teleprinter.line.LineAddress;
import teleprinter.machine.Driver;
import teleprinter.machine.Machine;
import teleprinter.machine.Medium;
import teleprinter.machine.Speed;
import teleprinter.paper.Paper;

/**
 * A line and the machine for it. Each way to open it throws {@link LineFailure}, or returns a
 * station that has not started.
 */
public record Setup(LineAddress address, Device device, Speed speed, boolean reconnects) {

  /** We are the teleprinter, and the station's equipment is a {@link Machine}. */
  public Station connect(Paper paper) {
    Medium medium = medium();
    PortLink link = open();
    return new Station(
        address.name(),
        link,
        Clock.real(),
        effects -> new Machine(device, speed, medium, paper, link, effects));
  }

  /** We are the computer, and the station's equipment is a {@link Driver}. */
  public Station drive(Paper paper) {
    Medium medium = medium();
    PortLink link = open();
    return new Station(
        address.name(),
        link,
        Clock.real(),
        effects -> {
          Driver driver = new Driver(device, speed, medium, paper, link, effects);
          if (address.kind() == LineAddress.Kind.LOOP) {
            driver.stopEchoing();
          }
          return driver;
        });
  }

  /** Opens this line as the host of a driver's terminal, before that station starts. */
  public void bridge(Station station, Driver driver) {
    Medium medium = medium();
    PortLink link = open();
    station.join(link, driver.bridgeTo(link, device, medium));
  }

  private PortLink open() {
    return new PortLink(address, device, reconnects);
  }

  private Medium medium() {
    return switch (address.kind()) {
      case PORT -> Medium.WIRE;
      case PSEUDO_TERMINAL, LOOP -> Medium.VIRTUAL;
      case SOCKET -> Medium.STREAM;
    };
  }
}
