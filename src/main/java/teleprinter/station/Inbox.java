package teleprinter.station;

import teleprinter.frame.SymbolQueue;
import teleprinter.frame.flags.SymbolFlags;
import teleprinter.line.Line;
import teleprinter.system.Threads;

/** Symbols on their way from a reading thread to the station. When it is full, reading stops. */
final class Inbox {
  static final int BATCH = 4096;

  private static final int CAPACITY = 16 * BATCH;

  private final SymbolQueue queue = new SymbolQueue();
  private int marks;

  synchronized void add(short[] symbols, int count) {
    queue.addAll(symbols, count);
    // A line puts a mark only at the end of a read.
    marks += count > 0 && symbols[count - 1] == SymbolFlags.FLUSH_MARK ? 1 : 0;
  }

  /** Removes a {@link SymbolFlags#FLUSH_MARK} if that comes next. */
  synchronized boolean takeMark() {
    boolean next = marks > 0 && queue.peek(0) == SymbolFlags.FLUSH_MARK;
    if (next) {
      queue.remove();
      marks--;
    }
    return next;
  }

  private int beforeMark() {
    int count = marks == 0 ? BATCH : 0;
    while (count < BATCH && queue.peek(count) != SymbolFlags.FLUSH_MARK) {
      count++;
    }
    return count;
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
    int count = queue.removeInto(symbols, Math.min(most, Math.min(symbols.length, beforeMark())));
    // The reading thread is woken only at half full. Waking it for each batch would cost more than
    // the reading.
    if (wasOverHalf && queue.size() <= CAPACITY / 2) {
      notifyAll();
    }
    return count;
  }

  synchronized boolean isEmpty() {
    return queue.isEmpty();
  }

  synchronized void clear() {
    queue.clear();
    marks = 0;
    notifyAll();
  }
}
