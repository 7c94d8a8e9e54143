package teleprinter.station;

import static teleprinter.frame.Nanos.SECOND;

import java.util.function.BooleanSupplier;
import teleprinter.frame.Symbol;
import teleprinter.frame.SymbolQueue;
import teleprinter.system.Threads;

/**
 * Symbols on their way from the station to a writing thread, and the count of those that the line
 * has taken. A symbol is taken once it has left this computer, as far as the line can tell.
 */
final class Outbox {
  private final SymbolQueue queue = new SymbolQueue();
  private final int capacity;
  private final int mostUnwritten;
  private boolean stationWaits;
  private long written;
  private long taken;

  /** How many measurements in a row have found that nothing more was sent. */
  private int looksStuck;

  Outbox(int capacity, int mostUnwritten) {
    this.capacity = capacity;
    this.mostUnwritten = mostUnwritten;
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

  synchronized int untaken() {
    return queue.size() + inLine();
  }

  /** How many symbols were written to the line and are not yet known to have left this computer. */
  synchronized int inLine() {
    return (int) (written - taken);
  }

  synchronized long writtenSoFar() {
    return written;
  }

  /**
   * Waits for symbols while {@code wanted} is true, and copies those before any BREAK. Returns
   * their number, or -1 if a BREAK is next.
   */
  synchronized int peek(byte[] bytes, int most, BooleanSupplier wanted) {
    while (queue.isEmpty() && wanted.getAsBoolean()) {
      Threads.await(this, 3600 * SECOND);
    }
    int count = 0;
    for (; count < Math.min(most, queue.size()) && queue.peek(count) != Symbol.BREAK; count++) {
      bytes[count] = (byte) queue.peek(count);
    }
    return count == 0 && !queue.isEmpty() ? -1 : count;
  }

  /** Removes the symbols that were written. Returns whether the station should be woken. */
  synchronized boolean written(int count) {
    queue.drop(count);
    written += count;
    taken = Math.max(taken, written - mostUnwritten);
    boolean listener = (stationWaits && queue.size() <= capacity / 2) || untaken() == 0;
    stationWaits &= !listener;
    return listener;
  }

  /**
   * At some time after {@code writtenThen} symbols had been written, the line still held {@code
   * unwritten} of them.
   */
  synchronized void measured(long writtenThen, int unwritten) {
    looksStuck = writtenThen - unwritten > taken ? 0 : looksStuck + 1;
    taken = Math.max(taken, writtenThen - unwritten);
  }

  /**
   * The line was lost. Symbols that were stuck in it certainly never left. For the others we cannot
   * know, and they count as sent, because sending a symbol twice is as bad as losing it.
   */
  synchronized void lineWent() {
    if (looksStuck <= 1) {
      taken = written;
    }
  }
}
