package teleprinter.line.simulated;

import static teleprinter.frame.Nanos.NEVER;
import static teleprinter.frame.Nanos.SECOND;

import java.util.ArrayDeque;
import java.util.Deque;
import teleprinter.frame.Frame;
import teleprinter.frame.LineSettings;
import teleprinter.frame.Parity;
import teleprinter.frame.Symbol;
import teleprinter.frame.Waveform;

/**
 * One direction of a serial line, simulated bit by bit. One UART sets the levels, and another
 * samples them by its own clock, so wrong rates, wrong frames and noise have their real effects.
 */
public final class Wire {
  /** Interferes with the bits of a character, start bit first; true is mark. */
  public interface Fault {
    Fault NONE = levels -> {};

    void disturb(boolean[] levels);
  }

  /** When the level changes. The first of these is always a fall to space. */
  private final Deque<Long> changes = new ArrayDeque<>();

  private final LineSettings sender;
  private final LineSettings receiver;
  private Fault fault = Fault.NONE;
  private long free;

  public Wire(LineSettings sender, LineSettings receiver) {
    this.sender = sender;
    this.receiver = receiver;
  }

  public void setFault(Fault newFault) {
    fault = newFault;
  }

  /** Sends a symbol now, or as soon as those before it have gone. */
  public void send(int symbol, long now) {
    long start = Math.max(now, free);
    if (symbol == Symbol.BREAK) {
      free = Waveform.of(symbol, sender.frame(), sender.rate(), start, changes::add);
      return;
    }
    boolean[] levels = sender.frame().levels(sender.carried(symbol));
    fault.disturb(levels);
    free = Waveform.of(levels, sender.frame(), sender.rate(), start, changes::add);
  }

  /** When the sender has finished all that it was given. */
  public long freeAt() {
    return free;
  }

  /** When the receiver next samples a stop bit, or NEVER. */
  public long nextArrival() {
    return changes.isEmpty()
        ? NEVER
        : middleOf(receiver.frame().length() - receiver.frame().wholeStopBits());
  }

  /** The next symbol that has arrived by now, or -1. */
  public int receive(long now) {
    while (nextArrival() <= now) {
      // A receiver looks again in the middle of the start bit, and ignores a shorter pulse.
      boolean falseStart = isMark(middleOf(0));
      int symbol = falseStart ? -1 : sample();
      long done = falseStart ? middleOf(0) : nextArrival();
      while (!changes.isEmpty() && changes.element() <= done) {
        changes.remove();
        changes.remove();
      }
      if (symbol >= 0) {
        return symbol;
      }
    }
    return -1;
  }

  private int sample() {
    Frame frame = receiver.frame().withParityAsData();
    int bits = 0;
    for (int bit = 0; bit < frame.dataBits(); bit++) {
      bits |= isMark(middleOf(1 + bit)) ? 1 << bit : 0;
    }
    boolean stopped = isMark(nextArrival());
    if (bits == 0 && !stopped) {
      return Symbol.BREAK;
    }
    boolean badParity =
        frame.parity() != Parity.NONE
            ? isMark(middleOf(9)) != (frame.parity().bit(bits) == 1)
            : receiver.uartParity() && receiver.frame().hasParityError(bits);
    return !stopped || badParity ? bits | Symbol.DAMAGED : bits;
  }

  private long middleOf(int bit) {
    return changes.element() + Math.round((bit + 0.5) * SECOND / receiver.rate());
  }

  private boolean isMark(long time) {
    boolean mark = true;
    for (long change : changes) {
      if (change > time) {
        break;
      }
      mark = !mark;
    }
    return mark;
  }
}
