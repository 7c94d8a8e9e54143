package teleprinter.session;

import teleprinter.machine.Machine;
import teleprinter.station.Station;

/** A recording that is being played. */
public final class Replay extends Session {
  public Replay(Station<Machine> station) {
    super(station);
  }

  @Override
  public boolean hasControls() {
    return false;
  }
}
