package teleprinter.cli;

import teleprinter.headless.Hangup;
import teleprinter.headless.Streams;

/** Lets a signal or a closed terminal end a command that has a line open and nothing to save. */
final class Interruption {
  private static final int INTERRUPTED = 130;

  private Interruption() {}

  /** Halts, because the serial library's own hook would wait for the port to be let go. */
  static void endsAtOnce() {
    Runnable halt = () -> Streams.halt(INTERRUPTED);
    Runtime.getRuntime().addShutdownHook(new Thread(halt, "signal"));
    new Hangup().then(halt);
  }
}
