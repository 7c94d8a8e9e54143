package teleprinter.ascii;

import static teleprinter.ascii.Ascii.BS;
import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.DC1;
import static teleprinter.ascii.Ascii.DC2;
import static teleprinter.ascii.Ascii.DC3;
import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.ascii.Ascii.ESC;
import static teleprinter.ascii.Ascii.FF;
import static teleprinter.ascii.Ascii.HT;
import static teleprinter.ascii.Ascii.LF;
import static teleprinter.ascii.Ascii.SP;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import teleprinter.failure.BadInput;

/** Finds a code from any of the ways in which people write one. */
public final class Lookup {
  private static final Map<String, Integer> NICKNAMES =
      Map.ofEntries(
          Map.entry("XON", DC1),
          Map.entry("XOFF", DC3),
          Map.entry("TAPE", DC2),
          Map.entry("RUBOUT", DEL),
          Map.entry("DELETE", DEL),
          Map.entry("SPACE", SP),
          Map.entry("TAB", HT),
          Map.entry("RETURN", CR),
          Map.entry("LINEFEED", LF),
          Map.entry("NL", LF),
          Map.entry("FORM", FF),
          Map.entry("ESCAPE", ESC),
          Map.entry("BACKSPACE", BS));

  private Lookup() {}

  /**
   * Throws {@link BadInput} if the text names no code. Where editions give a name different codes,
   * {@code edition} decides.
   */
  public static int code(String text, Edition edition, National national) {
    String word = text.toUpperCase(Locale.ROOT);
    int code =
        text.length() == 1
            ? character(text.charAt(0), national)
            : named(word.replaceAll("[- ]", ""), edition).orElseGet(() -> numbered(word));
    if (code < 0 || code > DEL) {
      throw new BadInput(
          "\""
              + text
              + "\" is not an ASCII character. Give one (K), a name (DC3, XOFF), a key (^S), a"
              + " column and row (4/11), or a number from 0 to 127 (75, 0x4B, 0o113).");
    }
    return code;
  }

  private static int character(char character, National national) {
    return character <= DEL
        ? character
        : character == '↑' ? '^' : character == '←' ? '_' : national.codeOf(character);
  }

  private static Optional<Integer> named(String name, Edition first) {
    return Stream.of(first, Edition.ANSI_1986, Edition.ASA_1963)
        .flatMap(
            edition ->
                IntStream.rangeClosed(0, DEL)
                    .filter(code -> name.length() > 1 && edition.nameOf(code).equals(name))
                    .boxed())
        .findFirst()
        .or(() -> Optional.ofNullable(NICKNAMES.get(name)));
  }

  private static int numbered(String word) {
    if (word.matches("(\\^|CTRL[-+])[?-_]")) {
      return word.charAt(word.length() - 1) ^ 0x40;
    }
    if (word.matches("0?[0-7]/(0?\\d|1[0-5])")) {
      return Integer.parseInt(word, 0, word.indexOf('/'), 10) * 16
          + Integer.parseInt(word.substring(word.indexOf('/') + 1));
    }
    if (word.matches("0X\\p{XDigit}{1,4}")) {
      return Integer.parseInt(word.substring(2), 16);
    }
    if (word.matches("0B[01]{1,8}")) {
      return Integer.parseInt(word.substring(2), 2);
    }
    if (word.matches("0O?[0-7]{1,3}")) {
      return Integer.parseInt(word.replace("O", ""), 8);
    }
    return word.matches("[1-9]\\d{1,2}") ? Integer.parseInt(word) : -1;
  }
}
