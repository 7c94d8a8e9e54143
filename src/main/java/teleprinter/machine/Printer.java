package teleprinter.machine;

import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.NEVER;

import java.util.function.IntConsumer;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.frame.Nanos;
import teleprinter.frame.SymbolQueue;

/**
 * Holds what has arrived, and hands it on at the machine's speed. Each symbol's time depends only
 * on when symbols arrived, never on when {@link #run} is called, so a replay gives the same paper.
 */
final class Printer {

  private final SymbolQueue fromLine = new SymbolQueue();
  private final SymbolQueue inLocal = new SymbolQueue();
  private final Selector selector;

  /** The queue that the switch has chosen. In OFF it is one that stays empty. */
  private SymbolQueue active = fromLine;

  private long period;
  private long catchUpPeriod;
  private long returnColumnTime;
  private long nextSlot;
  private long mechanismFree;

  Printer(Selector selector) {
    this.selector = selector;
  }

  void configure(Device device, long newPeriod) {
    period = newPeriod;
    double catchUp = device.get(Keys.CATCH_UP_SPEED);
    double scale = catchUp > 0 ? (double) period / device.cycleTime() : 0;
    catchUpPeriod = catchUp > 0 ? Math.min(period, (long) (scale * Nanos.period(catchUp))) : 0;
    returnColumnTime =
        (long) (scale * device.get(Keys.RETURN_MS) * MILLISECOND / device.get(Keys.COLUMNS));
  }

  void switchTo(Mode mode, long now) {
    if (mode != Mode.LOCAL) {
      drain(inLocal, now);
    }
    active = mode == Mode.LOCAL ? inLocal : mode == Mode.LINE ? fromLine : new SymbolQueue();
    nextSlot = Math.max(nextSlot, now);
  }

  /** Symbols from the line wait, and are not lost, while the switch is at OFF or LOCAL. */
  void add(int symbol, boolean local, long now) {
    SymbolQueue queue = local ? inLocal : fromLine;
    if (queue == active && queue.isEmpty()) {
      nextSlot = Math.max(nextSlot, now);
      if (due() <= now) {
        select(symbol);
        return;
      }
    }
    queue.add(symbol);
  }

  /** Whether any number of symbols from the line would print at once. */
  boolean isInstant(long now) {
    return period == 0 && active == fromLine && fromLine.isEmpty() && due() <= now;
  }

  /** Some did, and not through here. */
  void passed(long now) {
    nextSlot = now;
    mechanismFree = now;
  }

  void run(long now) {
    while (!active.isEmpty() && due() <= now) {
      select(active.remove());
    }
  }

  private void select(int symbol) {
    long time = due();
    int returned = selector.select(symbol, time);
    nextSlot += period;
    mechanismFree = time + catchUpPeriod + returned * returnColumnTime;
  }

  void catchUp(long now) {
    drain(inLocal, now);
    drain(fromLine, now);
  }

  /** Empties the queue from the line without printing, and returns how long it was. */
  int skip(IntConsumer into) {
    int count = fromLine.size();
    while (!fromLine.isEmpty()) {
      into.accept(fromLine.remove());
    }
    return count;
  }

  private void drain(SymbolQueue queue, long now) {
    while (!queue.isEmpty()) {
      selector.select(queue.remove(), now);
    }
  }

  private long due() {
    return Math.max(nextSlot, mechanismFree);
  }

  long deadline() {
    return active.isEmpty() ? NEVER : due();
  }

  /** How many symbols from the line wait. */
  int waiting() {
    return fromLine.size();
  }
}
