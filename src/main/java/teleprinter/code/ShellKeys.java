package teleprinter.code;

import java.util.function.IntConsumer;

/**
 * Lets a five-level keyboard type all of ASCII to Unix. A question mark, which both codes have,
 * starts an escape; docs/five-level.md lists them.
 */
final class ShellKeys implements KeyMeanings {
  private static final String ESCAPED = "?ABCDEGHIJKLMNOPQRSTUVWXYZ()12'";
  private static final String MEANT = "?@\\\003\004=>#~;\177<&!^|\"%*\t_$+\033\025\032[]{}`";
  private static final int CAPITAL = '.';
  private static final int CONTROL = ',';

  /** 0, or the last key of an escape that is not complete. */
  private int pending;

  @Override
  public void put(int code, IntConsumer into) {

    int before = pending;
    pending = 0;
    if (before == CAPITAL || before == CONTROL) {
      into.accept(before == CONTROL && code >= 'A' ? code & 0x1F : code);
    } else if (before == 0 ? code == '?' : code == CAPITAL || code == CONTROL) {
      pending = code;
    } else if (before != 0 && ESCAPED.indexOf(code) >= 0) {
      into.accept(MEANT.charAt(ESCAPED.indexOf(code)));
    } else {
      if (before != 0) {
        into.accept('?');
      }
      into.accept(Character.toLowerCase(code));
    }
  }

  /** The keys that type a printing character. A sign that the code has needs no escape. */
  static String keysFor(int character, Code code) {
    if (Character.isUpperCase(character)) {
      return "?" + (char) CAPITAL + (char) character;
    }
    int at = character == '?' || !code.has(character) ? MEANT.indexOf(character) : -1;
    return at < 0 ? Character.toString(character) : "?" + ESCAPED.charAt(at);
  }
}
