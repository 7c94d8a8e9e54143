package teleprinter.text.host;

import static java.util.Objects.requireNonNullElse;

import org.jline.utils.WCWidth;
import org.jspecify.annotations.Nullable;
import teleprinter.ascii.Ascii;
import teleprinter.ascii.National;
import teleprinter.text.Transliteration;

/** How a device spells the characters of a modern text. */
public interface Alphabet {
  /** The codes for a character; null if it has none. */
  @Nullable String codesOf(int character);

  /** Whether the device gets some other character in place of this one, or none. */
  default boolean replaces(int character) {
    return character > Ascii.DEL;
  }

  /** Whether a text is refused if the device would replace any of its characters. */
  default boolean isExact() {
    return false;
  }

  /** Whether the text goes to a video terminal, for which escape sequences make a picture. */
  default boolean isForScreen() {
    return false;
  }

  /**
   * This alphabet for a text of Unicode characters, which has no bytes that could pass as they are.
   */
  default Alphabet ofCharacters() {
    return this;
  }

  /**
   * An alphabet that gives one ASCII character for each screen column, so that a program's layout
   * is kept.
   */
  default Alphabet byColumns() {
    return character -> {
      int columns = Math.max(0, WCWidth.wcwidth(character));
      String spelled = requireNonNullElse(codesOf(character), "");
      boolean fits = spelled.length() == 1 || (!spelled.isEmpty() && Character.isLetter(character));
      String first = fits ? spelled.substring(0, 1) : lineOrQuestionMark(character);
      return (first + "?").substring(0, columns);
    };
  }

  private static String lineOrQuestionMark(int character) {
    if (!Character.UnicodeBlock.BOX_DRAWING.equals(Character.UnicodeBlock.of(character))) {
      return "?";
    }
    return "─━═".indexOf(character) >= 0 ? "-" : "│┃║".indexOf(character) >= 0 ? "|" : "+";
  }

  static Alphabet of(National national) {
    return character -> Transliteration.of(character, national);
  }
}
