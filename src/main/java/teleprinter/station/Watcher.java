package teleprinter.station;

import static teleprinter.frame.Nanos.NEVER;

import teleprinter.machine.Effects;

/**
 * Follows what a station does, on the station's thread. Output files, the console and the window
 * are watchers. Only a {@link CharacterWatcher} is told of each character that is received or
 * struck.
 */
public interface Watcher extends Effects {
  /** The station is about to take its first step. */
  default void started(long now) {}

  /** Called after each step. Returns when to be called again even if nothing happens. */
  default long tick(long now) {
    return NEVER;
  }

  /** The station has stopped, and nothing more will come. */
  default void close() {}
}
