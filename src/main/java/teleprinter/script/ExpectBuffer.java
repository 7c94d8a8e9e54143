package teleprinter.script;

import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.ascii.Ascii.NUL;

import java.io.ByteArrayOutputStream;
import teleprinter.failure.Words;
import teleprinter.frame.Symbol;
import teleprinter.frame.SymbolQueue;
import teleprinter.tape.Tape;

/** What has been received since a script's last match. */
final class ExpectBuffer {
  /**
   * The most entries that are kept. A received row takes one entry, and its decoded character takes
   * another.
   */
  private static final int MOST_UNREAD = 2 << 20;

  private static final int QUOTED = 60;

  /**
   * A row is stored as its complement. A character is stored as its code, shifted above the bits of
   * its symbol.
   */
  private final SymbolQueue unread = new SymbolQueue();

  /** The end of what the present search has read. */
  private final StringBuilder text = new StringBuilder();

  private boolean clipped;

  void addRow(int symbol) {
    add(symbol, ~Symbol.bits(symbol));
  }

  void addCharacter(int symbol, int code) {
    add(symbol, code << Byte.SIZE | Symbol.bits(symbol));
  }

  private void add(int symbol, int entry) {
    if (symbol != Symbol.BREAK) {
      unread.add(entry);
    }
    if (unread.size() > MOST_UNREAD) {
      unread.remove();
    }
  }

  /**
   * Reads up to the end of the first match, and returns whether there was one.
   *
   * @param anyCase the paper shows only capitals, so the script's author could not know the case
   */
  boolean find(String wanted, boolean anyCase) {
    while (!unread.isEmpty()) {
      int entry = unread.remove();
      append(entry < 0 ? NUL : entry >> Byte.SIZE);
      int from = text.length() - wanted.length();
      if (from >= 0 && text.substring(from).regionMatches(anyCase, 0, wanted, 0, wanted.length())) {
        text.setLength(0);
        clipped = false;
        return true;
      }
      if (text.length() > 2 * (wanted.length() + QUOTED)) {
        text.delete(0, text.length() - wanted.length() - QUOTED);
        clipped = true;
      }
    }
    return false;
  }

  private void append(int code) {
    if (code != NUL && code != DEL) {
      text.append((char) code);
    }
  }

  /** What came instead of a match, in words. */
  String instead() {
    if (text.isEmpty()) {
      return "Nothing came";
    }
    int from = Math.max(0, text.length() - QUOTED);
    return (clipped || from > 0 ? "What came ended with " : "What came was ")
        + quote(text.substring(from));
  }

  /** The rows that arrived after the last match, exactly as they came. */
  Tape rows() {
    return unread(true);
  }

  /**
   * The symbols after the last match as the printer got them, after any decoding of a Unix host's
   * text.
   */
  Tape characters() {
    return unread(false);
  }

  private Tape unread(boolean rows) {
    ByteArrayOutputStream found = new ByteArrayOutputStream();
    for (int i = 0; i < unread.size(); i++) {
      int entry = unread.peek(i);
      if ((entry < 0) == rows) {
        found.write(rows ? ~entry : entry);
      }
    }
    return new Tape(found.toByteArray());
  }

  /** Forgets the first rows, and the characters that they made. */
  void dropRows(int count) {
    for (int left = count; !unread.isEmpty() && (left > 0 || unread.peek(0) >= 0); ) {
      left -= unread.remove() < 0 ? 1 : 0;
    }
  }

  /** Quotes text as a script would write it. */
  static String quote(String codes) {
    return "\""
        + Words.inert(
            codes
                .replace("\\", "\\\\")
                .replace("\"", "\\\"")
                .replace("\r", "\\r")
                .replace("\n", "\\n"))
        + "\"";
  }
}
