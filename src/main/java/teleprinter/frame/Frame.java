package teleprinter.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The bits of one character on the wire, written as 7E2 or 8N1. */
public record Frame(int dataBits, Parity parity, int stopBits) {
  public Frame {
    if (dataBits < 7 || dataBits > 8 || stopBits < 1 || stopBits > 2) {
      throw new IllegalArgumentException("a frame has 7 or 8 data bits and 1 or 2 stop bits");
    }
  }

  public static Optional<Frame> parse(String text) {
    String upper = text.toUpperCase(Locale.ROOT);
    for (Parity parity : Parity.values()) {
      if (upper.matches("[78]" + parity.letter() + "[12]")) {
        return Optional.of(new Frame(upper.charAt(0) - '0', parity, upper.charAt(2) - '0'));
      }
    }
    return Optional.empty();
  }

  /** Start, data, parity and stop bits together. */
  public int length() {
    return 1 + dataBits + (parity == Parity.NONE ? 0 : 1) + stopBits;
  }

  public long characterTime(double baud) {
    return Nanos.period(baud / length());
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
    names.addAll(Collections.nCopies(stopBits, "stop"));
    return names;
  }

  @Override
  public String toString() {
    return "" + dataBits + parity.letter() + stopBits;
  }
}
