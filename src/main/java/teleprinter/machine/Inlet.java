package teleprinter.machine;

import java.util.Set;
import teleprinter.frame.Signal;

/** Where a line delivers what arrives. */
public interface Inlet {
  /** How many more symbols can be taken without losing one. */
  int room();

  void receive(int symbol, long now);

  /** As {@link #receive(int, long)} for each of the first {@code count}, but it may be faster. */
  default void receiveAll(short[] symbols, int count, long now) {
    for (int i = 0; i < count; i++) {
      receive(symbols[i], now);
    }
  }

  /**
   * Marks the point of a Ctrl-C in the far end's output. Everything received before this call was
   * written before the interrupt.
   */
  default void flushed(long now) {}

  /** The line was lost, or has come back. */
  default void lineChanged(boolean up) {}

  /**
   * The far end has finished, as a process does when it exits. Keys that it never read do not count
   * as lost.
   */
  default void lineEnded() {
    lineChanged(false);
  }

  /** The modem signals that are now on. */
  default void signalsChanged(Set<Signal> on) {}
}
