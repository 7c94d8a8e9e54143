package teleprinter.frame;

import static teleprinter.frame.Nanos.MILLISECOND;

import teleprinter.frame.flags.SymbolFlags;

/** What crosses a line in one character time, as an int: a byte in the low bits, and flags. */
public final class Symbol {
  /** The UART reported a parity or framing error in this byte. */
  public static final int DAMAGED = SymbolFlags.DAMAGED;

  /** A BREAK, with no byte: the line was held at space for longer than a character. */
  public static final int BREAK = SymbolFlags.BREAK;

  private Symbol() {}

  public static int bits(int symbol) {
    return symbol & 0xFF;
  }

  public static boolean isDamaged(int symbol) {
    return (symbol & DAMAGED) != 0;
  }

  /** How long we hold a BREAK: long enough for any receiver at this character time. */
  public static long breakTime(long characterTime) {
    return Math.max(250 * MILLISECOND, 3 * characterTime);
  }
}
