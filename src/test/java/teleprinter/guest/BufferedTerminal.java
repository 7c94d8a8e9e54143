package teleprinter.guest;

import static teleprinter.frame.Nanos.SECOND;

import java.util.function.IntConsumer;
import teleprinter.ascii.Ascii;
import teleprinter.system.Threads;

/**
 * A video terminal whose buffer empties more slowly than its line fills it. It sends XOFF and XON.
 */
final class BufferedTerminal implements AutoCloseable {
  /** The buffer's size, and the levels at which XOFF and XON are sent. */
  record Buffer(int size, int xoffAt, int xonAt) {}

  private final Buffer buffer;
  private final long period;
  private final Thread display;
  private IntConsumer line = row -> {};
  private volatile boolean on = true;
  private int level;
  private boolean stopped;
  private long lastArrival;
  private long openTime;
  private int openCharacters;
  private int sinceXoff;
  private int mostAfterXoff;
  private int received;
  private int lost;
  private int shown;
  private int idleSlots;
  private int idleSinceShown;

  BufferedTerminal(Buffer buffer, int charactersASecond) {
    this.buffer = buffer;
    period = SECOND / charactersASecond;
    display = Threads.start("terminal", Throwable::printStackTrace, this::run);
  }

  synchronized void sendThrough(IntConsumer newLine) {
    line = newLine;
  }

  synchronized void receive(int row) {
    received++;
    long now = System.nanoTime();
    if (!stopped && lastArrival != 0) {
      openTime += now - lastArrival;
      openCharacters++;
    }
    lastArrival = now;
    mostAfterXoff = Math.max(mostAfterXoff, stopped ? ++sinceXoff : 0);
    if (level == buffer.size()) {
      lost++;
    } else {
      level++;
    }
    if (!stopped && level >= buffer.xoffAt()) {
      stopped = true;
      sinceXoff = 0;
      line.accept(Ascii.DC3);
    }
  }

  private void run() {
    for (long slot = System.nanoTime(); on; slot += period) {
      Threads.sleep(slot - System.nanoTime());
      showOne();
    }
  }

  private synchronized void showOne() {
    if (level == 0) {
      idleSinceShown += shown > 0 ? 1 : 0;
      return;
    }
    level--;
    shown++;
    idleSlots += idleSinceShown;
    idleSinceShown = 0;
    if (stopped && level <= buffer.xonAt()) {
      stopped = false;
      lastArrival = 0;
      line.accept(Ascii.DC1);
    }
  }

  synchronized int received() {
    return received;
  }

  synchronized int lost() {
    return lost;
  }

  synchronized int mostAfterXoff() {
    return mostAfterXoff;
  }

  /** The share of the time, from its first character to its last, in which it had one to show. */
  synchronized double busyShare() {
    return (double) shown / Math.max(1, shown + idleSlots);
  }

  /** The characters a second that came between the first after each XON and the next XOFF. */
  synchronized double rateWhileOpen() {
    return (double) openCharacters * SECOND / Math.max(1, openTime);
  }

  @Override
  public void close() {
    on = false;
    Threads.join(display, SECOND);
  }
}
