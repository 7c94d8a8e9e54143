package teleprinter.station;

import static teleprinter.frame.Nanos.NEVER;

import teleprinter.device.Device;
import teleprinter.machine.Inlet;
import teleprinter.machine.Machine;
import teleprinter.machine.Medium;
import teleprinter.machine.Speed;
import teleprinter.paper.Paper;

/**
 * The link of a machine that has no line at present. Text to send is kept, and the machine works in
 * LOCAL.
 */
public final class NoLine implements Link {
  private NoLine() {}

  /** A station that has not started. */
  public static Station<Machine> station(Device device, Paper paper) {
    NoLine link = new NoLine();
    return new Station<>(
        "no line",
        link,
        Clock.real(),
        effects -> new Machine(device, Speed.REAL, Medium.VIRTUAL, paper, link, effects));
  }

  @Override
  public void start(Inlet inlet, Station<?> station) {
    inlet.lineChanged(false);
  }

  @Override
  public long deliver(long now) {
    return NEVER;
  }

  @Override
  public long flush() {
    return NEVER;
  }

  @Override
  public boolean isQuiet() {
    return true;
  }

  @Override
  public boolean ready() {
    return false;
  }

  @Override
  public void send(int symbol, long now) {
    throw new IllegalStateException("never ready");
  }
}
