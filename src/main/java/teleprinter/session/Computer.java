package teleprinter.session;

import org.jspecify.annotations.Nullable;
import teleprinter.machine.Driver;
import teleprinter.paper.Paper;
import teleprinter.station.Setup;
import teleprinter.station.Station;

/** We are the computer for a physical terminal. */
public final class Computer extends OnLine {
  private final Driver driver;
  private final @Nullable Setup host;

  public Computer(Station<Driver> station, Setup setup, @Nullable Setup host) {
    super(station, setup);
    this.host = host;
    driver = station.equipment();
  }

  public static Computer open(Setup setup, @Nullable Setup host, Paper paper) {
    setup.address().setPrivate(host != null && host.rules().keysAreSecret);
    Station<Driver> station = setup.drive(paper);
    if (host != null) {
      station.prepare(() -> host.bridge(station));
    }
    return new Computer(station, setup, host);
  }

  public Driver driver() {
    return driver;
  }

  @Override
  public @Nullable Setup host() {
    return host;
  }

  @Override
  public boolean hasControls() {
    return false;
  }
}
