package teleprinter.station;

import static teleprinter.frame.Nanos.SECOND;

import java.util.function.BooleanSupplier;
import teleprinter.frame.Symbol;
import teleprinter.frame.SymbolQueue;
import teleprinter.system.Threads;

/**
 * Symbols on their way from the station to a writing thread. A symbol leaves only once it has been
 * written, so those that a lost line refused go out when it is back.
 */
final class Outbox {
  private final SymbolQueue queue = new SymbolQueue();
  private final int capacity;
  private boolean stationWaits;

  Outbox(int capacity) {
    this.capacity = capacity;
  }

  int capacity() {
    return capacity;
  }

  synchronized boolean hasRoom() {
    stationWaits |= queue.size() >= capacity;
    return queue.size() < capacity;
  }

  synchronized void add(int symbol) {
    queue.add(symbol);
  }

  synchronized void wakeWriter() {
    notifyAll();
  }

  synchronized int size() {
    return queue.size();
  }

  /**
   * Waits for work while {@code wanted} holds; copies the bytes before any BREAK. -1 is a BREAK.
   */
  synchronized int peek(byte[] bytes, BooleanSupplier wanted) {
    while (queue.isEmpty() && wanted.getAsBoolean()) {
      Threads.await(this, 3600 * SECOND);
    }
    int count = 0;
    for (;
        count < Math.min(bytes.length, queue.size()) && queue.peek(count) != Symbol.BREAK;
        count++) {
      bytes[count] = (byte) queue.peek(count);
    }
    return count == 0 && !queue.isEmpty() ? -1 : count;
  }

  /** Removes what was written, and returns whether the station was waiting for the room. */
  synchronized boolean written(int count) {
    queue.drop(count);
    boolean waited = stationWaits;
    stationWaits = false;
    return waited;
  }
}
