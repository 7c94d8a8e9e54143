package teleprinter.session;

import teleprinter.device.Device;
import teleprinter.paper.Paper;
import teleprinter.station.NoLine;

/** A machine with no line. */
public final class Offline extends Session {
  public Offline(Device device, Paper paper) {
    super(NoLine.station(device, paper));
  }
}
