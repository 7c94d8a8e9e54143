package teleprinter.session;

import org.jspecify.annotations.Nullable;
import teleprinter.machine.Machine;
import teleprinter.station.Setup;
import teleprinter.station.Station;

/** We are the teleprinter for a computer. */
public final class Teleprinter extends OnLine {
  public Teleprinter(Station<Machine> station, Setup setup) {
    super(station, setup);
  }

  @Override
  public @Nullable Setup host() {
    return null;
  }
}
