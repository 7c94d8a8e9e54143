package teleprinter.station;

import teleprinter.device.Device;
import teleprinter.machine.Inlet;
import teleprinter.machine.Outlet;

/** A line as the station's thread sees it: no call blocks, except {@link #close}. */
public interface Link extends Outlet {
  /** Tells the link where to deliver what arrives. Called once, on the station's thread. */
  default void start(Inlet inlet, Station<?> station) {}

  /** Delivers what has arrived, and returns when to be called next. */
  long deliver(long now);

  /** Passes on what was sent in this step, and returns when to be called next. */
  long flush();

  /** Whether nothing is on its way in either direction. */
  boolean isQuiet();

  /** The device has changed, in ways that need no reopening. */
  default void reconfigured(Device device) {}

  /** A simulated link is stepped through every deadline exactly, even when the station is late. */
  default boolean isSimulated() {
    return false;
  }

  /**
   * Everything has been sent, and the run is ending. Returns whether the far end has had time to
   * read it. Call again until it returns true.
   */
  default boolean linger(long now) {
    return true;
  }

  /** Stops writing and reading, and closes the line. */
  default void close(boolean exiting) {}
}
