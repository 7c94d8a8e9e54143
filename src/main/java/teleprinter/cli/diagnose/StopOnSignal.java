package teleprinter.cli.diagnose;

import static teleprinter.frame.Nanos.SECOND;

import teleprinter.headless.Hangup;
import teleprinter.headless.Streams;
import teleprinter.station.Outcome;
import teleprinter.system.Owner;
import teleprinter.system.Threads;

/** Lets a signal or a closed terminal end a command that has a line open. */
final class StopOnSignal {
  static final int INTERRUPTED = 130;
  private static final long PATIENCE = 15 * SECOND;

  private StopOnSignal() {}

  /**
   * A signal halts Teleprinter, because the serial library's exit hook would wait for the port to
   * be closed.
   */
  static void endsAtOnce() {
    endsBy(() -> Streams.halt(INTERRUPTED));
  }

  /** A signal asks the command to finish, and halts Teleprinter only if the command does not. */
  static void asksFirst(Runnable ask) {
    endsBy(
        () -> {
          ask.run();
          Threads.sleep(PATIENCE);
          Streams.halt(INTERRUPTED);
        });
  }

  private static void endsBy(Runnable halt) {
    Owner owner =
        failure -> {
          Streams.warnOf(failure);
          Streams.halt(Outcome.FAULT.exitCode());
        };
    Runtime.getRuntime().addShutdownHook(Threads.unstarted("signal", owner, halt));
    new Hangup().then(halt, owner);
  }
}
