package teleprinter.text.host;

import static teleprinter.ascii.Ascii.ESC;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import teleprinter.ascii.Ascii;

/** Detects that a host is sending escape sequences or UTF-8. It reports only the first sign. */
public final class UnixHostDetector {
  private static final int LONGEST = 16;
  private static final Pattern SEQUENCE = Pattern.compile("\\[\\??[\\d;]+[mKJHhl]|][012];");

  private final StringBuilder afterEscape = new StringBuilder();
  private boolean inEscape;
  private int bytesOwed;

  /**
   * Bit 0 is set once an ASCII byte with an even number of ones is seen, and bit 1 for an odd
   * number. Both together rule out parity.
   */
  private int weights;

  private boolean bit8IsNoUtf8;
  private boolean found;

  /** Takes a byte. Returns the name of what has been detected, or null. */
  public @Nullable String see(int bits) {
    if (found || (bits < 0x80 && bits != ESC && !inEscape && bytesOwed == 0 && weights == 3)) {
      return null;
    }
    String sign =
        endsSequence(Ascii.code(bits)) ? "escape sequences" : endsUtf8(bits) ? "UTF-8" : null;
    found = sign != null;
    return sign;
  }

  /**
   * A fast path for bytes with no ESC among them: the index of the first that must be passed to
   * {@link #see}.
   */
  public int firstOfInterest(short[] bytes, int start, int end) {
    if (inEscape || bytesOwed > 0 || weights != 3) {
      return found ? end : start;
    }
    int at = found || bit8IsNoUtf8 ? end : start;
    while (at < end && bytes[at] < 0x80) {
      at++;
    }
    return at;
  }

  private boolean endsSequence(int code) {
    if (code == ESC) {
      inEscape = true;
      afterEscape.setLength(0);
      return false;
    }
    inEscape &= afterEscape.length() < LONGEST;
    return inEscape && SEQUENCE.matcher(afterEscape.append((char) code)).matches();
  }

  /** Under even parity, C and CR are C3 8D, which is UTF-8 too. So parity is ruled out first. */
  private boolean endsUtf8(int bits) {
    if (bit8IsNoUtf8) {
      weights = 3;
      bytesOwed = 0;
      return false;
    }
    if (bytesOwed > 0) {
      bit8IsNoUtf8 = (bits & 0xC0) != 0x80;
      return --bytesOwed == 0 && !bit8IsNoUtf8 && weights == 3;
    }
    if (bits < 0x80) {
      weights |= 1 << (Integer.bitCount(bits) & 1);
    } else {
      bit8IsNoUtf8 = bits < 0xC2 || bits > 0xF4;
      bytesOwed = bits < 0xE0 ? 1 : bits < 0xF0 ? 2 : 3;
    }
    return false;
  }
}
