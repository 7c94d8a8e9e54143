package teleprinter.text.host;

import static teleprinter.ascii.Ascii.DEL;

import java.util.function.IntConsumer;

/**
 * Maps the keys of an upper-case-only keyboard as early Unix did: letters become lower case, and a
 * backslash gives capitals and the missing symbols.
 */
public final class CapitalsKeyboard {
  private static final String ESCAPED = "()!^'\\";
  private static final String MEANT = "{}|~`\\";
  private static final int ETX = 0x03;

  private boolean afterBackslash;

  public void put(int code, IntConsumer into) {
    boolean escaped = afterBackslash;
    afterBackslash = !escaped && code == '\\';
    if (!escaped) {
      if (!afterBackslash) {
        into.accept(code >= 'A' && code <= 'Z' ? Character.toLowerCase(code) : code);
      }
    } else if (ESCAPED.indexOf(code) >= 0) {
      into.accept(MEANT.charAt(ESCAPED.indexOf(code)));
    } else if ((code >= 'A' && code <= 'Z') || code == ETX) {
      into.accept(code);
    } else if (code != DEL) {
      // RUB OUT erases the backslash, which the host has not yet seen.
      into.accept('\\');
      into.accept(code);
    }
  }

  /** The keys that type a printing character. */
  public static String keysFor(int character) {
    int at = MEANT.indexOf(character);
    if (at >= 0) {
      return "\\" + ESCAPED.charAt(at);
    }
    return (Character.isUpperCase(character) ? "\\" : "") + (char) character;
  }
}
