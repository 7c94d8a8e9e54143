package teleprinter.machine.mechanism;

import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.NEVER;

import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.frame.Nanos;
import teleprinter.machine.receive.CharacterQueue;
import teleprinter.machine.receive.InputHandler;
import teleprinter.machine.rules.LineRules;

/**
 * Buffers received characters, and hands them to the selector at the machine's speed. A character's
 * time depends only on the times of arrival, and never on when {@link #run} is called, so a replay
 * gives the same paper.
 */
public final class Printer {

  private final CharacterQueue fromLine = new CharacterQueue();
  private final CharacterQueue inLocal = new CharacterQueue();
  private final Selector selector;
  private final InputHandler inTurn = this::select;

  /** The queue that the front switch has selected. At OFF it is a queue that stays empty. */
  private CharacterQueue active = fromLine;

  private int bufferSize;
  private long period;
  private long catchUpPeriod;
  private long returnColumnTime;
  private long nextSlot;
  private long mechanismFree;

  public Printer(Selector selector) {
    this.selector = selector;
  }

  public void configure(LineRules rules) {
    Device device = rules.device;
    bufferSize = device.get(Keys.BUFFER);
    period = rules.timing.print();
    double catchUp = device.get(Keys.CATCH_UP_SPEED);
    double scale = catchUp > 0 ? (double) period / device.cycleTime() : 0;
    catchUpPeriod = catchUp > 0 ? Math.min(period, (long) (scale * Nanos.period(catchUp))) : 0;
    returnColumnTime =
        (long) (scale * device.get(Keys.RETURN_MS) * MILLISECOND / device.get(Keys.COLUMNS));
  }

  /** Follows the front switch. At OFF, both arguments are false. */
  public void switchTo(boolean line, boolean local, long now) {
    if (!local) {
      drain(inLocal, now);
    }
    active = local ? inLocal : line ? fromLine : new CharacterQueue();
    nextSlot = Math.max(nextSlot, now);
  }

  /** Symbols from the line wait, and are not lost, while the switch is at OFF or LOCAL. */
  public void add(int symbol, int code, boolean local, long now) {
    CharacterQueue queue = local ? inLocal : fromLine;
    if (queue == active && queue.isEmpty()) {
      nextSlot = Math.max(nextSlot, now);
      if (due() <= now) {
        select(symbol, code, due());
        return;
      }
    }
    queue.add(symbol, code);
  }

  /** Whether any number of symbols from the line would print at once. */
  public boolean isInstant(long now) {
    return period == 0 && active == fromLine && fromLine.isEmpty() && due() <= now;
  }

  /** A run of characters was printed by the fast path, which bypasses this buffer. */
  public void passed(long now) {
    nextSlot = now;
    mechanismFree = now;
  }

  public void run(long now) {
    while (!active.isEmpty() && due() <= now) {
      active.removeTo(inTurn, due());
    }
  }

  private void select(int symbol, int code, long time) {
    int returned = selector.select(symbol, code, time);
    nextSlot += period;
    mechanismFree = time + catchUpPeriod + returned * returnColumnTime;
  }

  public void catchUp(long now) {
    drain(inLocal, now);
    drain(fromLine, now);
  }

  /** Empties the queue from the line without printing, and returns how long it was. */
  public int skip(InputHandler into, long now) {
    int count = fromLine.size();
    while (!fromLine.isEmpty()) {
      fromLine.removeTo(into, now);
    }
    return count;
  }

  private void drain(CharacterQueue queue, long now) {
    while (!queue.isEmpty()) {
      queue.removeTo(selector::select, now);
    }
  }

  private long due() {
    return Math.max(nextSlot, mechanismFree);
  }

  public long deadline() {
    return active.isEmpty() ? NEVER : due();
  }

  /** How many symbols from the line wait. */
  public int waiting() {
    return fromLine.size();
  }

  public int room() {
    return Math.max(0, bufferSize - fromLine.size());
  }
}
