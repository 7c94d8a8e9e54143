package teleprinter.frame;

import java.util.List;
import java.util.Locale;
import teleprinter.ascii.Ascii;

/** How the bit after the data bits is chosen. */
public enum Parity {
  NONE,
  EVEN,
  ODD,
  MARK,
  SPACE;

  /** The four that put a bit on the wire. */
  public static final List<Parity> WITH_BIT = List.of(EVEN, ODD, MARK, SPACE);

  public char letter() {
    return name().charAt(0);
  }

  /** The parity bit for these data bits: 1 is mark. */
  public int bit(int data) {
    return switch (this) {
      case EVEN -> Integer.bitCount(data) & 1;
      case ODD -> ~Integer.bitCount(data) & 1;
      case MARK -> 1;
      case NONE, SPACE -> 0;
    };
  }

  /** The low seven bits, with this parity as bit 8. */
  public int apply(int code) {
    return Ascii.code(code) | bit(Ascii.code(code)) << 7;
  }

  /** Whether bit 8 of a byte follows this parity. */
  public boolean fits(int bits) {
    return apply(bits) == (bits & 0xFF);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
