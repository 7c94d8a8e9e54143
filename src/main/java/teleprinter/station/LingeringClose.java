package teleprinter.station;

import static teleprinter.frame.Nanos.NEVER;
import static teleprinter.frame.Nanos.SECOND;

import java.util.function.BooleanSupplier;

/**
 * Keeps a socket open at the end of a run until the host has read what it was sent. A host that is
 * behind would otherwise answer into a closed socket, get a reset, and lose the rest.
 */
final class LingeringClose {
  /** If this many more symbols were sent than received, the host may be behind with its reading. */
  private static final int BACKLOG = 4096;

  /** The wait ends when the host has been silent for this long. */
  private static final long SILENCE = 8 * SECOND;

  private long unanswered;
  private long closeAt = NEVER;

  void sent() {
    unanswered++;
  }

  void received(int count, long now) {
    unanswered -= count;
    if (count > 0 && hasBegun() && closeAt > now) {
      closeAt = now + SILENCE;
    }
  }

  /**
   * {@code endOutput} shuts our direction of the line, and returns whether the line can do that.
   */
  void begin(BooleanSupplier endOutput, long now) {
    closeAt = unanswered >= BACKLOG && endOutput.getAsBoolean() ? now + SILENCE : now;
  }

  boolean hasBegun() {
    return closeAt != NEVER;
  }

  /** The host has closed its end, so there is nothing more to wait for. */
  void hostClosed(long now) {
    closeAt = now;
  }

  boolean isOver(long now) {
    return now >= closeAt;
  }
}
