package teleprinter.headless;

import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.SECOND;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
import teleprinter.system.Threads;

/**
 * Regroups a terminal's input, however its reads are split. A function key is returned whole and
 * alone, a paste in bulk, and a single key without delay.
 */
final class Keystrokes {
  /** F12, as terminals send it. A teleprinter has no such key, so using it takes no code away. */
  static final String BREAK = "\033[24~";

  /** F9. */
  static final String LETTERS = "\033[20~";

  private static final int MOST = 8192;

  /** Keys that come this close together were pasted, not typed. */
  private static final long PASTED = 3 * MILLISECOND;

  private static final long PATIENCE = 40 * MILLISECOND;

  private final Reader in;
  private final char[] buffer = new char[MOST];
  private final StringBuilder read = new StringBuilder();
  private long lastRead = System.nanoTime() - SECOND;

  Keystrokes(Reader in) {
    this.in = in;
  }

  boolean areReady() throws IOException {
    return !read.isEmpty() || in.ready();
  }

  /** Empty at the end of the input. */
  String next() throws IOException {
    if (read.isEmpty()) {
      gather();
    }
    int end = read.length();
    for (String key : List.of(BREAK, LETTERS)) {
      int at = read.indexOf(key);
      end = at < 0 ? end : Math.min(end, at == 0 ? key.length() : at);
    }
    String keys = read.substring(0, end);
    read.delete(0, end);
    return keys;
  }

  private void gather() throws IOException {
    long before = lastRead;
    boolean open = readMore();
    boolean pasted = lastRead - before < PASTED;
    while (open
        && (read.length() < MOST || isUnfinished())
        && (in.ready() || ((pasted || isUnfinished()) && comesSoon()))) {
      open = readMore();
    }
  }

  private boolean readMore() throws IOException {
    int count = in.read(buffer);
    lastRead = System.nanoTime();
    read.append(buffer, 0, Math.max(0, count));
    return count >= 0;
  }

  private boolean isUnfinished() {
    String tail = read.substring(Math.max(0, read.lastIndexOf("\033")));
    return Character.isHighSurrogate(read.charAt(read.length() - 1))
        || (tail.length() < BREAK.length() && (BREAK.startsWith(tail) || LETTERS.startsWith(tail)));
  }

  private boolean comesSoon() throws IOException {
    while (!in.ready() && System.nanoTime() - lastRead < PATIENCE) {
      Threads.sleep(MILLISECOND);
    }
    return in.ready();
  }
}
