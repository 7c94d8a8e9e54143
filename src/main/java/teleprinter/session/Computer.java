package teleprinter.session;

import org.jspecify.annotations.Nullable;
import teleprinter.failure.LineFailure;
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
    Station<Driver> station = setup.drive(paper);
    try {
      if (host != null) {
        host.bridge(station);
      }
    } catch (LineFailure e) {
      station.link().close(false);
      throw e;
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
  public boolean isDriving() {
    return true;
  }

  @Override
  public boolean hasControls() {
    return false;
  }
}
