package teleprinter.machine;

import static teleprinter.frame.Nanos.SECOND;

import java.util.ArrayDeque;
import java.util.Deque;
import teleprinter.code.FiveLevel;
import teleprinter.frame.Symbol;

/** On a single current loop all that we send comes back. This tells it from the far end's text. */
final class LoopEcho {
  private static final long PATIENCE = SECOND;
  private static final int MOST_OWED = 1 << 16;

  private record Sent(int row, long time) {}

  private final Deque<Sent> owed = new ArrayDeque<>();
  private long lastEcho;

  void sent(int symbol, long now) {
    forgetStale(now);
    if (symbol != Symbol.BREAK && owed.size() < MOST_OWED) {
      owed.add(new Sent(symbol, now));
    }
  }

  boolean isEcho(int symbol, long now) {
    forgetStale(now);
    if (owed.isEmpty() || symbol == Symbol.BREAK) {
      return false;
    }
    if (owed.remove().row() != (symbol & FiveLevel.BITS)) {
      return false;
    }
    lastEcho = now;
    return true;
  }

  /** A line with two pairs of wires returns nothing. */
  private void forgetStale(long now) {
    while (!owed.isEmpty() && now - Math.max(lastEcho, owed.element().time()) > PATIENCE) {
      owed.remove();
    }
  }
}
