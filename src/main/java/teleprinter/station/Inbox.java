package teleprinter.station;

import teleprinter.frame.SymbolQueue;
import teleprinter.line.Line;
import teleprinter.system.Threads;

/** Symbols on their way from a reading thread to the station. When it is full, reading stops. */
final class Inbox {
  static final int BATCH = 4096;

  private static final int CAPACITY = 16 * BATCH;

  private final SymbolQueue queue = new SymbolQueue();

  synchronized void add(short[] symbols, int count) {
    queue.addAll(symbols, count);
  }

  /** Waits a little for room, and returns whether there is some. */
  synchronized boolean awaitRoom() {
    if (queue.size() >= CAPACITY) {
      Threads.await(this, Line.READ_WAIT);
    }
    return queue.size() < CAPACITY;
  }

  synchronized int take(short[] symbols, int most) {
    boolean wasOverHalf = queue.size() > CAPACITY / 2;
    int count = queue.removeInto(symbols, Math.min(most, symbols.length));
    // Woken for each batch, the reader would spend more on waking than on reading.
    if (wasOverHalf && queue.size() <= CAPACITY / 2) {
      notifyAll();
    }
    return count;
  }

  synchronized boolean isEmpty() {
    return queue.isEmpty();
  }
}
