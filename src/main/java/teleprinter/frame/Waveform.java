package teleprinter.frame;

import static teleprinter.frame.Nanos.SECOND;

import java.util.Arrays;
import java.util.function.LongConsumer;

/** A symbol as changes of level on a wire that idles at mark. */
public final class Waveform {
  private Waveform() {}

  /**
   * The level of each bit. A damaged symbol whose bits would pass is given a bad parity or stop
   * bit.
   */
  public static boolean[] levels(int symbol, Frame frame) {
    boolean[] levels = frame.levels(Symbol.bits(symbol));
    if (symbol == Symbol.BREAK) {
      Arrays.fill(levels, false);
    }
    if (Symbol.isDamaged(symbol) && !frame.hasParityError(symbol)) {
      levels[1 + frame.withParityAsData().dataBits()] ^= true;
    }
    return levels;
  }

  /**
   * Passes the time of each change of level to {@code changes}, the first being to space. Returns
   * the time at which the wire is free again.
   */
  public static long of(int symbol, Frame frame, double baud, long start, LongConsumer changes) {
    if (symbol != Symbol.BREAK) {
      return of(levels(symbol, frame), frame, baud, start, changes);
    }
    long end = start + Symbol.breakTime(frame.characterTime(baud));
    changes.accept(start);
    changes.accept(end);
    return end + Nanos.period(baud);
  }

  /** For the levels of a frame, whose last stop bit may be only a half. */
  public static long of(
      boolean[] levels, Frame frame, double baud, long start, LongConsumer changes) {
    double spare = levels[levels.length - 1] ? frame.length() - frame.exactLength() : 0;
    return of(levels, baud, start, changes) - Math.round(spare * SECOND / baud);
  }

  public static long of(boolean[] levels, double baud, long start, LongConsumer changes) {
    boolean mark = true;
    for (int bit = 0; bit <= levels.length; bit++) {
      if (mark != (bit == levels.length || levels[bit])) {
        mark = !mark;
        changes.accept(start + Math.round(bit * SECOND / baud));
      }
    }
    int bits = levels.length + (levels[levels.length - 1] ? 0 : 1);
    return start + Math.round(bits * SECOND / baud);
  }
}
