package teleprinter.text;

import static teleprinter.ascii.Ascii.DEL;

import java.text.Normalizer;
import org.jspecify.annotations.Nullable;
import teleprinter.ascii.National;

/** Finds the codes that stand for a character outside ASCII. */
public final class Transliteration {
  private Transliteration() {}

  /** The character's national code or its nearest ASCII spelling; null when it has neither. */
  public static @Nullable String of(int character, National national) {
    if (character <= DEL) {
      return Character.toString(character);
    }
    int code = national.codeOf(character);
    if (code >= 0) {
      return Character.toString(code);
    }
    String spelled = spelling(character);
    if (spelled != null) {
      return spelled;
    }
    if (Character.getType(character) == Character.SPACE_SEPARATOR) {
      return " ";
    }
    if (isMark(character)) {
      return "";
    }
    int base =
        Normalizer.normalize(Character.toString(character), Normalizer.Form.NFD).codePointAt(0);
    return base != character && Character.isLetter(base) ? of(base, National.US) : null;
  }

  static boolean isMark(int character) {
    return character >= 0x300 && Character.getType(character) == Character.NON_SPACING_MARK;
  }

  private static @Nullable String spelling(int character) {
    return switch (character) {
      case '‘', '’', '‚', '‛', '′', '´', 'ʼ' -> "'";
      case '“', '”', '„', '‟', '″', '«', '»' -> "\"";
      case '‐', '‑', '‒', '–', '—', '―', '−' -> "-";
      case '‹' -> "<";
      case '›' -> ">";
      case '©' -> "(C)";
      case '®' -> "(R)";
      case '×' -> "x";
      case '•' -> "*";
      case '…' -> "...";
      case '↑' -> "^";
      case '←' -> "_";
      // Soft hyphen, zero-width space, word joiner and byte-order mark.
      case 0xAD, 0x200B, 0x2060, 0xFEFF -> "";
      case 'ß' -> "ss";
      case 'Æ' -> "AE";
      case 'æ' -> "ae";
      case 'Œ' -> "OE";
      case 'œ' -> "oe";
      case 'Ø' -> "O";
      case 'ø' -> "o";
      case 'Ł' -> "L";
      case 'ł' -> "l";
      case 'Đ', 'Ð' -> "D";
      case 'đ', 'ð' -> "d";
      case 'Þ' -> "TH";
      case 'þ' -> "th";
      case 'ı' -> "i";
      case 'ﬀ' -> "ff";
      case 'ﬁ' -> "fi";
      case 'ﬂ' -> "fl";
      default -> null;
    };
  }
}
