package teleprinter.code;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.ascii.Ascii.ESC;
import static teleprinter.ascii.Ascii.NUL;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.frame.Symbol;
import teleprinter.text.host.Alphabet;
import teleprinter.text.host.EscapeFilter;
import teleprinter.text.host.UnixText;

/**
 * Converts between Unicode and the bytes of a video terminal on which bit 8 is data. The rest of
 * the machine has seven bits, and sees an ASCII stand-in for each such character.
 */
public final class ScreenCharset {
  private static final int FIRST_GRAPHIC = 0xA0;
  private static final int NONE = 0xFFFD;

  /** DEC's Multinational set is Latin-1, except for these unused bytes and the five below. */
  private static final Set<Integer> UNUSED_BY_DEC =
      Set.of(
          0xA0, 0xA4, 0xA6, 0xAC, 0xAD, 0xAE, 0xAF, 0xB4, 0xB8, 0xBE, 0xD0, 0xDE, 0xF0, 0xFE, 0xFF);

  private static final Map<Integer, Character> CHANGED_BY_DEC =
      Map.of(0xA8, '¤', 0xD7, 'Œ', 0xDD, 'Ÿ', 0xF7, 'œ', 0xFD, 'ÿ');

  private final Keys.Charset set;

  private ScreenCharset(Keys.Charset set) {
    this.set = set;
  }

  /** Empty unless the device has a screen, eight data bits and a set that goes beyond ASCII. */
  public static Optional<ScreenCharset> of(Device device) {
    boolean applies =
        device.get(Keys.SCREEN)
            && device.get(Keys.FRAME).dataBits() == Byte.SIZE
            && device.get(Keys.CHARSET) != Keys.Charset.ASCII
            && device.get(Keys.CHARSET) != Keys.Charset.RAW;
    return applies ? Optional.of(new ScreenCharset(device.get(Keys.CHARSET))) : Optional.empty();
  }

  /** The meaning of a byte in a set that has one byte for each character. */
  private int character(int bits) {
    if (set == Keys.Charset.DEC_MCS && UNUSED_BY_DEC.contains(bits)) {
      return NONE;
    }
    return set == Keys.Charset.DEC_MCS ? CHANGED_BY_DEC.getOrDefault(bits, (char) bits) : bits;
  }

  /** The bytes for a character outside ASCII, one in each char; null if the set lacks it. */
  public @Nullable String bytesOf(int character) {
    if (character < FIRST_GRAPHIC) {
      return null;
    }
    if (set == Keys.Charset.UTF_8) {
      return utf8(character);
    }
    for (int bits = FIRST_GRAPHIC; bits <= 0xFF && character != NONE; bits++) {
      if (character(bits) == character) {
        return Character.toString(bits);
      }
    }
    return null;
  }

  private static String utf8(int character) {
    return new String(Character.toString(character).getBytes(UTF_8), ISO_8859_1);
  }

  /** Spells in a device's set what it has, if it has one, and leaves the rest to {@code ascii}. */
  public static Alphabet spelling(Device device, Alphabet ascii) {
    return of(device).map(set -> set.before(ascii)).orElse(ascii);
  }

  private Alphabet before(Alphabet ascii) {
    return character -> {
      String bytes = bytesOf(character);
      return bytes != null ? bytes : ascii.codesOf(character);
    };
  }

  /** Gives a Unix host the UTF-8 for a byte from the keyboard. */
  public void keyInUtf8(int bits, IntConsumer toHost) {
    if (bits <= DEL || set == Keys.Charset.UTF_8) {
      toHost.accept(bits);
    } else if (bits < FIRST_GRAPHIC) {
      // An eight-bit control, such as the CSI of an arrow key. Programs expect its seven-bit form.
      toHost.accept(ESC);
      toHost.accept(bits - 0x40);
    } else {
      utf8(character(bits)).chars().forEach(toHost);
    }
  }

  /** Reads each byte as its ASCII stand-in. A byte above 7F is never read as a control. */
  Decoder standIns(Alphabet ascii) {
    Alphabet narrow = ascii.byColumns();
    return new Decoder() {
      private int code;
      private final UnixText multibyte =
          new UnixText(EscapeFilter.Keeps.ALL, narrow, false, spelled -> code = spelled);

      @Override
      public int read(int row) {
        int bits = Symbol.bits(row);
        code = NUL;
        if (set == Keys.Charset.UTF_8) {
          multibyte.put(bits);
        } else if (bits <= DEL) {
          code = bits;
        } else {
          requireNonNull(narrow.codesOf(character(bits)))
              .chars()
              .forEach(spelled -> code = spelled);
        }
        return code;
      }
    };
  }
}
