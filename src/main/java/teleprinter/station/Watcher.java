package teleprinter.station;

import static teleprinter.frame.Nanos.NEVER;

import teleprinter.machine.Effects;

/** Follows a station, on its thread: a file that is being written, a terminal, a window. */
public interface Watcher extends Effects {
  /** Called after each step. Returns when to be called again even if nothing happens. */
  default long tick(long now) {
    return NEVER;
  }

  /** The station has stopped, and nothing more will come. */
  default void close() {}
}
