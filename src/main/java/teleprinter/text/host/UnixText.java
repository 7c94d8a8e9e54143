package teleprinter.text.host;

import static java.util.Objects.requireNonNullElse;
import static teleprinter.ascii.Ascii.DEL;

import java.util.function.IntConsumer;
import teleprinter.text.CodeSource;

/** Turns the bytes of a Unix host into the codes that a device can print. */
public final class UnixText {
  private static final int[] SMALLEST = {0, 0x80, 0x800, 0x10000};

  private final EscapeFilter escapes;
  private final boolean keepsAll;
  private final boolean eightBitControls;
  private final Alphabet alphabet;
  private final IntConsumer into;
  private final IntConsumer spell = this::spell;
  private int character;
  private int bytesOwed;
  private int smallest;

  /** With {@code eightBitControls}, the bytes 80 to BF pass unless they are part of a character. */
  public UnixText(
      EscapeFilter.Keeps keeps, Alphabet alphabet, boolean eightBitControls, IntConsumer into) {
    escapes = new EscapeFilter(keeps);
    keepsAll = keeps == EscapeFilter.Keeps.ALL;
    this.alphabet = alphabet;
    this.eightBitControls = eightBitControls;
    this.into = into;
  }

  /** Whether no UTF-8 character or escape sequence is in progress. */
  public boolean isInText() {
    return bytesOwed == 0 && escapes.isInText();
  }

  /** Discards any unfinished character or escape sequence. */
  public void restart() {
    bytesOwed = 0;
    escapes.end(into);
  }

  public void put(int bits) {
    if (bytesOwed > 0 && (bits & 0xC0) == 0x80) {
      character = character << 6 | (bits & 0x3F);
      if (--bytesOwed == 0) {
        // An overlong UTF-8 sequence must not be decoded into a control character.
        boolean sound = character >= smallest && Character.isValidCodePoint(character);
        beyondAscii(sound ? character : 0xFFFD);
      }
      return;
    }
    if (bytesOwed > 0) {
      bytesOwed = 0;
      beyondAscii(0xFFFD);
    }
    if (bits <= DEL) {
      escapes.put(bits, spell);
    } else if (bits < 0xC0 && eightBitControls) {
      into.accept(bits);
    } else if (bits >= 0xC0 && bits < 0xF8) {
      bytesOwed = bits < 0xE0 ? 1 : bits < 0xF0 ? 2 : 3;
      smallest = SMALLEST[bytesOwed];
      character = bits & (0x3F >> bytesOwed);
    } else {
      beyondAscii(0xFFFD);
    }
  }

  /**
   * U+0100, the letter Ā, has the same value as {@link CodeSource#LINE_END}, so a filter that acts
   * is given A.
   */
  private void beyondAscii(int decoded) {
    escapes.put(decoded == CodeSource.LINE_END && !keepsAll ? 'A' : decoded, spell);
  }

  private void spell(int decoded) {
    if (decoded <= DEL) {
      into.accept(decoded);
    } else {
      requireNonNullElse(alphabet.codesOf(decoded), "?").chars().forEach(into);
    }
  }
}
