package teleprinter.machine.receive;

import static teleprinter.ascii.Ascii.NUL;
import static teleprinter.frame.Nanos.NEVER;
import static teleprinter.frame.Nanos.SECOND;

import java.util.ArrayDeque;
import java.util.Deque;
import teleprinter.ascii.Ascii;
import teleprinter.device.Keys;
import teleprinter.frame.Symbol;

/**
 * Removes our own echo from what arrives. A single current loop returns every row that we send, and
 * a line with two pairs of wires returns nothing. The profile's key {@code echo} says which kind of
 * line this is.
 */
public final class LoopEcho {
  /** Is told what each row turned out to be. */
  interface Sink {
    void fromFarEnd(int symbol, long now);

    /**
     * Some rows of our echo were lost, changed or added. Any wrong rows that arrived may really
     * have come from the far end.
     */
    void spoilt(int count, boolean anyCame);

    /**
     * With {@code echo=auto}, the line has repeated what we sent. {@code provesLoop} is true if the
     * run was long enough to prove a loop.
     */
    void repeated(boolean provesLoop);
  }

  /** The longest that an echo takes to come back. */
  public static final long PATIENCE = SECOND;

  /**
   * A repeat of this many rows, {@link #VARIED} of them different, is too long to be chance or an
   * answer.
   */
  static final int LONG_RUN = 12;

  private static final int VARIED = 5;

  /** After a bad echo, this many correct rows in a row put the comparison back in step. */
  private static final int IN_STEP = 3;

  static final int MOST_OWED = 1 << 17;

  private final Sink sink;

  /** The rows that were sent and have not come back. */
  private final StringBuilder owed = new StringBuilder();

  private final Deque<Long> sentAt = new ArrayDeque<>();

  /** The rows that have come on a loop since the comparison fell out of step. */
  private final StringBuilder unmatched = new StringBuilder();

  /** The symbols that repeat our sending, and may or may not be echo. */
  private final StringBuilder held = new StringBuilder();

  private Keys.Echo setting = Keys.Echo.NONE;
  private boolean isLoop;
  private boolean hasReturned;

  private long dueUntil = -1;
  private long heldUntil;
  private long ownBreakUntil = -1;

  LoopEcho(Sink sink) {
    this.sink = sink;
  }

  void configure(Keys.Echo newSetting) {
    isLoop = newSetting == Keys.Echo.LOOP || (isLoop && newSetting == setting);
    setting = newSetting;
  }

  void sent(int symbol, long now) {
    if (setting != Keys.Echo.NONE && symbol == Symbol.BREAK) {
      ownBreakUntil = now + PATIENCE;
    } else if (setting != Keys.Echo.NONE) {
      if (now > dueUntil && held.isEmpty()) {
        writeOff();
      }
      forget(owed.length() == MOST_OWED ? MOST_OWED / 2 : 0);
      owed.append((char) Ascii.code(symbol));
      sentAt.add(now);
      dueUntil = now + PATIENCE;
    }
  }

  /** Whether this is our own BREAK, which comes back once. Some chips report it as a blank. */
  boolean takesBreak(int symbol, long now) {
    boolean ours =
        now <= ownBreakUntil && (symbol == Symbol.BREAK || (isLoop && Ascii.code(symbol) == NUL));
    if (ours) {
      ownBreakUntil = -1;
    }
    return ours;
  }

  /** Whether anything that arrives now is echo. */
  boolean isDue(long now) {
    return isLoop && now <= dueUntil && !owed.isEmpty();
  }

  /** Whether the next row of a loop's echo should be a blank. */
  boolean owesBlank(long now) {
    return isDue(now) && owed.indexOf("\0") == 0;
  }

  void receive(int symbol, long now) {
    if (!held.isEmpty() && placeOf(held.toString() + (char) symbol) < 0) {
      release(now);
    }
    while (!isLoop && held.isEmpty() && !sentAt.isEmpty() && now - sentAt.element() > PATIENCE) {
      forget(1);
    }
    if (held.isEmpty() && isDue(now)) {
      compare((char) Ascii.code(symbol), now);
    } else if (!held.isEmpty() || placeOf(String.valueOf((char) symbol)) >= 0) {
      hold(symbol, now);
    } else {
      if (isLoop) {
        writeOff();
      }
      sink.fromFarEnd(symbol, now);
    }
  }

  /**
   * The place of these symbols among those that we sent, or -1. Bit 8 is ignored, since a UART may
   * drop it.
   */
  private int placeOf(String symbols) {
    StringBuilder rows = new StringBuilder();
    symbols.chars().forEach(symbol -> rows.append((char) Ascii.code(symbol)));
    int at = owed.indexOf(rows.toString());
    // On a known loop, a held run can only be a late echo, so it must match from the first row that
    // is still expected.
    return isLoop && at > 0 ? -1 : at;
  }

  private void hold(int symbol, long now) {
    hasReturned = true;
    held.append((char) symbol);
    heldUntil = now + PATIENCE;
    boolean longAndVaried = held.length() >= LONG_RUN && held.chars().distinct().count() >= VARIED;
    if (longAndVaried || (isLoop && held.length() == owed.length() && held.length() > IN_STEP)) {
      if (!isLoop) {
        sink.repeated(true);
      }
      forget(placeOf(held.toString()) + held.length());
      held.setLength(0);
      isLoop = true;
      dueUntil = now + PATIENCE;
    }
  }

  /** Delivers the held symbols as the far end's own text. */
  private void release(long now) {
    String symbols = held.toString();
    held.setLength(0);
    if (!isLoop && !symbols.isEmpty()) {
      sink.repeated(false);
    }
    symbols.chars().forEach(symbol -> sink.fromFarEnd(symbol, now));
  }

  /**
   * On a loop, a row that arrives while echo is due is always taken for echo. It is compared only
   * to count faults, and to find where the echo ends.
   */
  private void compare(char row, long now) {
    if (unmatched.isEmpty() && !owed.isEmpty() && owed.charAt(0) == row) {
      hasReturned = true;
      forget(1);

      dueUntil = now + PATIENCE;
      return;
    }
    sink.spoilt(unmatched.isEmpty() ? 1 : 0, true);

    int wrong = unmatched.append(row).length() - IN_STEP;
    int at = wrong < 0 ? -1 : owed.indexOf(unmatched.substring(wrong));
    if (at >= 0) {
      sink.spoilt(Math.max(1, at) - 1, true);
      forget(at + IN_STEP);
      unmatched.setLength(0);
      dueUntil = now + PATIENCE;
    }
  }

  /** Counts the echo that never came, or never came right. */
  private void writeOff() {
    int right = 0;
    while (right < Math.min(owed.length(), unmatched.length())
        && owed.charAt(owed.length() - 1 - right)
            == unmatched.charAt(unmatched.length() - 1 - right)) {
      right++;
    }
    int uncounted = owed.length() - right - (unmatched.isEmpty() ? 0 : 1);
    if (isLoop && uncounted > 0) {
      sink.spoilt(uncounted, false);
    }
    forget(owed.length());
    unmatched.setLength(0);
  }

  private void forget(int rows) {
    owed.delete(0, rows);
    for (int i = 0; i < rows; i++) {
      sentAt.remove();
    }
  }

  /** Delivers a held run once it has stopped, and returns when to be called again. */
  long advance(long now) {
    if (!held.isEmpty() && now >= heldUntil) {
      release(now);
    }
    return held.isEmpty() ? NEVER : heldUntil;
  }

  /** Nothing more will come. The echo of the last half second may only be on its way. */
  void finish(long now) {
    release(now);
    if (now > dueUntil - PATIENCE / 2) {
      writeOff();
    }
  }

  /** Whether any row has ever come back as it was sent. */
  boolean hasReturned() {
    return hasReturned;
  }

  /** How many symbols are held. */
  int holding() {
    return held.length();
  }
}
