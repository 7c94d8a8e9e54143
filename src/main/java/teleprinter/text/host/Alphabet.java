package teleprinter.text.host;

import org.jspecify.annotations.Nullable;
import teleprinter.ascii.National;
import teleprinter.text.Transliteration;

/** How a device spells the characters of a modern text. */
public interface Alphabet {
  /** The codes for a character; null if it has none. */
  @Nullable String codesOf(int character);

  static Alphabet of(National national) {
    return character -> Transliteration.of(character, national);
  }
}
