package teleprinter.script;

import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.ascii.Ascii.NUL;

import org.jspecify.annotations.Nullable;
import teleprinter.code.Code;
import teleprinter.code.Decoder;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.failure.Words;
import teleprinter.frame.Symbol;
import teleprinter.frame.SymbolQueue;
import teleprinter.text.host.EscapeFilter;
import teleprinter.text.host.UnixText;

/** What has been received since a script's last match. */
final class Heard {
  private static final int MOST_UNREAD = 1 << 20;
  private static final int QUOTED = 60;

  private final SymbolQueue unread = new SymbolQueue();

  /** The end of what the present search has read. */
  private final StringBuilder text = new StringBuilder();

  private final Device start;
  private @Nullable UnixText unix;
  private final Decoder shift;
  private boolean clipped;

  Heard(Device device) {
    start = device;
    shift = Code.of(device).decoder();
  }

  void add(int symbol) {
    if (symbol != Symbol.BREAK) {
      unread.add(Symbol.bits(symbol));
    }
    if (unread.size() > MOST_UNREAD) {
      unread.remove();
    }
  }

  /**
   * Reads up to the end of the first match, and returns whether there was one.
   *
   * @param fromUnix the text is matched as it is printed, without its escape sequences
   * @param anyCase the paper shows only capitals, so the script's author could not know the case
   */
  boolean find(String wanted, boolean fromUnix, boolean anyCase) {
    if (fromUnix && unix == null) {
      unix = new UnixText(EscapeFilter.Keeps.NONE, start.get(Keys.NATIONAL), this::append);
    }
    while (!unread.isEmpty()) {
      if (fromUnix && unix != null) {
        unix.put(unread.remove());
      } else {
        append(shift.read(unread.remove()));
      }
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

  /** Takes the bytes that came after the last match. */
  byte[] takeUnread() {
    byte[] bytes = new byte[unread.size()];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) unread.remove();
    }
    return bytes;
  }

  /** As a script would write it. */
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
