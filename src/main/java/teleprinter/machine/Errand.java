package teleprinter.machine;

import org.jspecify.annotations.Nullable;

/**
 * A job for which a {@link Driver} needs the terminal to itself: nothing is echoed or typed
 * meanwhile.
 */
interface Errand {
  /** When {@link #step} is next to be called. */
  long due();

  /** Returns a byte to send exactly as it is, or -1. */
  int step(long now);

  boolean isDone();

  /** Returns whether it takes a symbol from the terminal as its own data. */
  boolean received(int symbol, long now);

  /** Ends it early. It may still have a last control to send. */
  void cancel();

  default @Nullable Transfer transfer(long characterTime) {
    return null;
  }
}
