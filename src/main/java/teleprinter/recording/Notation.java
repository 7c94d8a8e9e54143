package teleprinter.recording;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The spellings that the writer and the reader of recordings share. */
final class Notation {
  static final String MAGIC = "teleprinter-recording";

  /** Format 2 adds five-level codes and fractional rates, and format 3 records interrupts. */
  static final int VERSION = 3;

  static final String BREAK = "break";
  static final char DAMAGED = '!';

  private static final Pattern SPECIAL = Pattern.compile("[\\x00-\\x1F\\x7F-\\x9F\\\\]|^ | $");
  private static final Pattern ESCAPE = Pattern.compile("\\\\x(\\p{XDigit}{2})");

  private Notation() {}

  /** Keeps a value on one line, and safe from editors that trim it. */
  static String escape(String text) {
    return SPECIAL
        .matcher(text)
        .replaceAll(found -> String.format("\\\\x%02X", (int) found.group().charAt(0)));
  }

  static String unescape(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))));
  }
}
