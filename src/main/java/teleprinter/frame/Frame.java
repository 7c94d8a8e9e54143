package teleprinter.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The bits of one character on the wire, written as 7E2, 8N1 or 5N1.5.
 *
 * @param stopBits 1, 2, or with five data bits {@link #ONE_AND_A_HALF}
 */
public record Frame(int dataBits, Parity parity, int stopBits) {
  /** Stands for 1.5 stop bits, as it does in RFC 2217. */
  public static final int ONE_AND_A_HALF = 3;

  public Frame {
    boolean five = dataBits == 5 && parity == Parity.NONE;
    if ((!five && dataBits != 7 && dataBits != 8)
        || stopBits < 1
        || stopBits > (five ? ONE_AND_A_HALF : 2)) {
      throw new IllegalArgumentException(
          "a frame has 7 or 8 data bits and 1 or 2 stop bits, or is 5N1, 5N1.5 or 5N2");
    }
  }

  public static Optional<Frame> parse(String text) {
    String upper = text.toUpperCase(Locale.ROOT);
    int five = List.of("5N1", "5N2", "5N1.5").indexOf(upper);
    if (five >= 0) {
      return Optional.of(new Frame(5, Parity.NONE, five + 1));
    }
    for (Parity parity : Parity.values()) {
      if (upper.matches("[78]" + parity.letter() + "[12]")) {
        return Optional.of(new Frame(upper.charAt(0) - '0', parity, upper.charAt(2) - '0'));
      }
    }
    return Optional.empty();
  }

  public boolean isFiveLevel() {
    return dataBits == 5;
  }

  /** The stop bits, with a half counted as a whole. */
  public int wholeStopBits() {
    return Math.min(2, stopBits);
  }

  /** Start, data, parity and stop bits together, with a half counted as a whole. */
  public int length() {
    return 1 + dataBits + (parity == Parity.NONE ? 0 : 1) + wholeStopBits();
  }

  public double exactLength() {
    return length() - (stopBits == ONE_AND_A_HALF ? 0.5 : 0);
  }

  public long characterTime(double baud) {
    return Nanos.period(baud / exactLength());
  }

  /** The parity that bit 8 of a byte holds: none when all eight bits are data. */
  public Parity parityInBit8() {
    return dataBits == 7 ? parity : Parity.NONE;
  }

  /** The byte that carries a code of text. */
  public int encode(int code) {
    return parityInBit8().apply(code);
  }

  /** Whether bit 8 of a byte is a parity bit, and the wrong one. */
  public boolean hasParityError(int bits) {
    return parityInBit8() != Parity.NONE && !parity.fits(bits);
  }

  /** The same bits on the wire, with a parity bit in eighth place counted as data. */
  public Frame withParityAsData() {
    return parityInBit8() == Parity.NONE ? this : new Frame(8, Parity.NONE, stopBits);
  }

  /** The level of each bit that carries a byte, start bit first; true is mark. */
  public boolean[] levels(int bits) {
    Frame wire = withParityAsData();
    boolean[] levels = new boolean[length()];
    Arrays.fill(levels, 1, levels.length, true);
    for (int i = 0; i < wire.dataBits; i++) {
      levels[1 + i] = (bits >> i & 1) == 1;
    }
    if (wire.parity != Parity.NONE) {
      levels[1 + wire.dataBits] = parity.bit(bits & 0xFF) == 1;
    }
    return levels;
  }

  /** What each bit of {@link #levels} is called. */
  public List<String> bitNames() {
    List<String> names = new ArrayList<>(List.of("start"));
    for (int bit = 1; bit <= dataBits; bit++) {
      names.add("b" + bit);
    }
    if (parity != Parity.NONE) {
      names.add("parity");
    }
    names.addAll(Collections.nCopies(wholeStopBits(), "stop"));
    return names;
  }

  @Override
  public String toString() {
    return "" + dataBits + parity.letter() + (stopBits == ONE_AND_A_HALF ? "1.5" : stopBits);
  }
}
