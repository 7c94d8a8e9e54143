package teleprinter.demo;

import static teleprinter.ascii.Ascii.DC1;
import static teleprinter.ascii.Ascii.DC3;
import static teleprinter.frame.Nanos.NEVER;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.IntConsumer;
import java.util.stream.LongStream;
import teleprinter.ascii.Ascii;
import teleprinter.frame.LineSettings;
import teleprinter.frame.SymbolQueue;
import teleprinter.line.simulated.Wire;

/**
 * The computer at the far end of two simulated wires. It obeys DC3 and DC1, after its reaction
 * time.
 */
final class Host {
  /** A DC3 or DC1 that the host has received, and the time at which it takes effect. */
  private record Order(boolean stop, long time) {}

  private final SymbolQueue output = new SymbolQueue();
  private final Deque<Order> orders = new ArrayDeque<>();
  private final LineSettings line;
  private final Wire toMachine;
  private final Wire fromMachine;
  private IntConsumer listener = code -> {};
  private long gap;
  private long reaction;
  private long nextSlot;
  private boolean stopped;

  Host(LineSettings line) {
    this.line = line;
    toMachine = new Wire(line, line);
    fromMachine = new Wire(line, line);
  }

  Wire toMachine() {
    return toMachine;
  }

  Wire fromMachine() {
    return fromMachine;
  }

  /** Sets the listener for received codes, other than flow control. */
  void onCode(IntConsumer newListener) {
    listener = newListener;
  }

  /** {@code newGap} is the least time from one character to the next. */
  void pace(long newGap, long newReaction) {
    gap = newGap;
    reaction = newReaction;
  }

  void print(String text) {
    text.chars().forEach(code -> output.add(line.frame().encode(code)));
  }

  boolean isStopped() {
    return stopped;
  }

  int unsent() {
    return output.size();
  }

  boolean isQuiet() {
    return output.isEmpty()
        && toMachine.nextArrival() == NEVER
        && fromMachine.nextArrival() == NEVER;
  }

  /** Does what is due, and returns the next deadline. */
  long run(long now) {
    for (int symbol = fromMachine.receive(now); symbol >= 0; symbol = fromMachine.receive(now)) {
      int code = Ascii.code(symbol);
      if ((code == DC1 || code == DC3) && !line.frame().isFiveLevel()) {
        orders.add(new Order(code == DC3, now + reaction));
      } else {
        listener.accept(code);
      }
    }
    while (!orders.isEmpty() && orders.element().time() <= now) {
      stopped = orders.remove().stop();
    }
    if (!stopped && !output.isEmpty() && nextSlot <= now) {
      toMachine.send(output.remove(), now);
      nextSlot = Math.max(toMachine.freeAt(), now + gap);
    }
    return LongStream.of(
            stopped || output.isEmpty() ? NEVER : nextSlot,
            orders.isEmpty() ? NEVER : orders.element().time(),
            toMachine.nextArrival(),
            fromMachine.nextArrival())
        .min()
        .orElseThrow();
  }
}
