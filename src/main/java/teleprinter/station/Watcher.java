package teleprinter.station;

import static teleprinter.frame.Nanos.NEVER;

import teleprinter.advice.Message;
import teleprinter.device.Device;
import teleprinter.machine.Effects;
import teleprinter.machine.JobResult;
import teleprinter.machine.Motion;
import teleprinter.machine.Notice;
import teleprinter.machine.Operation;

/**
 * Follows what a station does, on the station's thread. Output files, the console and the window
 * are watchers. Most methods are those of {@link Effects}.
 */
public interface Watcher {
  /** The station is about to take its first step. */
  default void started(long now) {}

  default void sent(int symbol, long now) {}

  default void copied(int symbol, long now) {}

  default void operated(Operation operation, long now) {}

  default void reconfigured(Device device, long now) {}

  default void fed(int halfLines) {}

  default void moved(Motion motion) {}

  default void ended(JobResult result) {}

  default void notice(Notice notice) {}

  /** Every notice comes here first, so that a front end can word the advice in its own terms. */
  default void advise(Notice.Kind kind, Message message) {
    notice(new Notice(kind, message.toString()));
  }

  /** Called after each step. Returns when to be called again even if nothing happens. */
  default long tick(long now) {
    return NEVER;
  }

  /** The station has stopped, and nothing more will come. */
  default void close() {}
}
