package teleprinter.demo;

import static teleprinter.ascii.Ascii.DC1;
import static teleprinter.ascii.Ascii.DC3;
import static teleprinter.frame.Nanos.NEVER;

import java.util.function.IntConsumer;
import teleprinter.ascii.Ascii;
import teleprinter.frame.LineSettings;
import teleprinter.frame.SymbolQueue;

/** The computer at the far end of the simulated line. It obeys DC3 and DC1 as they reach it. */
final class Host {
  private final SymbolQueue output = new SymbolQueue();
  private final LineSettings line;
  private final Channel toMachine;
  private final Channel fromMachine;

  private IntConsumer listener = code -> {};
  private long gap;
  private long nextSlot;
  private boolean stopped;

  Host(LineSettings line) {
    this.line = line;
    toMachine = new Channel(line);
    fromMachine = new Channel(line);
  }

  Channel toMachine() {
    return toMachine;
  }

  Channel fromMachine() {
    return fromMachine;
  }

  /** Sets the listener for received codes, other than flow control. */
  void onCode(IntConsumer newListener) {
    listener = newListener;
  }

  /** {@code newGap} is the least time from one character to the next. */
  void pace(long newGap, long roundTrip) {
    gap = newGap;
    toMachine.setDelay(roundTrip / 2);
    fromMachine.setDelay(roundTrip / 2);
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
    for (Channel.Crossing next = fromMachine.receive(now);
        next != null;
        next = fromMachine.receive(now)) {
      int code = Ascii.code(next.received());
      if ((code == DC1 || code == DC3) && !line.frame().isFiveLevel()) {
        stopped = code == DC3;
      } else {
        listener.accept(code);
      }
    }
    if (!stopped && !output.isEmpty() && nextSlot <= now) {
      toMachine.send(output.remove(), now);
      nextSlot = Math.max(toMachine.freeAt(), now + gap);
    }
    return Math.min(
        stopped || output.isEmpty() ? NEVER : nextSlot,
        Math.min(toMachine.nextArrival(), fromMachine.nextArrival()));
  }
}
