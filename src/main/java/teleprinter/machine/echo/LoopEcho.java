package teleprinter.machine.echo;

import static teleprinter.ascii.Ascii.NUL;
import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.NEVER;
import static teleprinter.frame.Nanos.SECOND;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teleprinter.ascii.Ascii;
import teleprinter.frame.Symbol;

/**
 * On a single current loop all that we send comes back, unless noise or a key spoils it. A line
 * with two pairs of wires returns nothing. This finds out which it has, and lets through only what
 * the far end sent of itself. A row that could be either is held until those after it, or a
 * silence, decide.
 */
public final class LoopEcho {
  /** Where the verdicts go. */
  public interface Sink {
    void fromFarEnd(int symbol, long now);

    /** This many rows of our echo were lost, changed or added. */
    void spoilt(int count);

    /** This many never came, and nothing was taken for them. */
    void missing(int count);
  }

  /** For this long after we sent, nothing on a loop is typing. It is also the deciding silence. */
  private static final long PATIENCE = SECOND;

  /** Two characters at 45 baud, and an adapter's delay. */
  private static final long AT_ONCE = 400 * MILLISECOND;

  private static final long LATEST_FIRST_ECHO = 5 * SECOND;

  /** This many right rows together find our place, if they are within {@link #REACH} of it. */
  private static final int RUN = 3;

  private static final int REACH = 2;

  /** This many find it anywhere. */
  private static final int LONG_RUN = 12;

  private static final int MOST_HELD = 64;
  private static final int MOST_OWED = 1 << 17;

  private enum Kind {
    UNKNOWN,
    LOOP,
    SILENT
  }

  /**
   * @param sentBefore how many rows we had sent when it came
   * @param atOnce it came straight after the last of those
   * @param expected it came while a loop's echo was owed
   */
  private record Arrival(int symbol, long sentBefore, boolean atOnce, boolean expected) {}

  private final Sink sink;
  private final StringBuilder owed = new StringBuilder();
  private final List<Arrival> held = new ArrayList<>();
  private Kind kind = Kind.UNKNOWN;
  private long sent;
  private long rightInARow;
  private long lastSent;
  private long lastEcho;
  private long lastArrival;

  private long ownBreakUntil = -1;

  public LoopEcho(Sink sink) {
    this.sink = sink;
  }

  public void sent(int symbol, long now) {
    if (symbol == Symbol.BREAK) {
      ownBreakUntil = now + PATIENCE;
      return;
    }
    if (owed.length() == MOST_OWED) {
      owed.delete(0, MOST_OWED / 2);
    }
    owed.append(rowOf(symbol));
    sent++;

    lastSent = now;
  }

  /** Whether this is our own BREAK, which comes back once. */
  public boolean takesBreak(int symbol, long now) {
    // A chip that reports no BREAK gives a blank for it.
    boolean ours =
        now <= ownBreakUntil
            && (symbol == Symbol.BREAK || (kind == Kind.LOOP && rowOf(symbol) == NUL));
    ownBreakUntil = ours ? -1 : ownBreakUntil;
    return ours;
  }

  /** Whether a blank of ours may be about to come back. */
  public boolean owesBlank(long now) {
    return now - Math.max(lastSent, lastEcho) <= PATIENCE && owed.indexOf("\0") >= 0;
  }

  /** Whether something of ours should come back now. */
  public boolean isOwed(long now) {
    return isDue(now) && !owed.isEmpty();
  }

  public void receive(int symbol, long now) {
    if (held.isEmpty()
        && kind != Kind.LOOP
        && now - lastSent > (kind == Kind.SILENT ? PATIENCE : LATEST_FIRST_ECHO)) {
      owed.setLength(0);
    }
    if (symbol == Symbol.BREAK || (held.isEmpty() && owed.isEmpty())) {
      sink.fromFarEnd(symbol, now);
    } else if (held.isEmpty() && isDue(now) && owed.charAt(0) == rowOf(symbol)) {
      owed.deleteCharAt(0);
      lastEcho = now;
    } else {
      hold(symbol, now);
    }
  }

  private boolean isDue(long now) {
    return kind == Kind.LOOP && now - Math.max(lastSent, lastEcho) <= PATIENCE;
  }

  private void hold(int symbol, long now) {
    held.add(new Arrival(symbol, sent, now - lastSent <= AT_ONCE, isDue(now)));
    lastArrival = now;
    String rows = heldRows();
    Fit place = findPlace(rows);
    if (place != null) {
      accept(place, place.faults() == 0 ? place.came() : RUN);
    } else if (!mayYetFindPlace(rows)) {
      decide(false, now);
    }
  }

  /** Decides what a silence decides, and returns when to be called again. */
  public long advance(long now) {
    if (!held.isEmpty() && now >= lastArrival + PATIENCE) {
      decide(true, now);
    }
    return held.isEmpty() ? NEVER : lastArrival + PATIENCE;
  }

  /** What has just come cannot wait, unless it may well be our own. */
  public void hurry(int symbol, long now) {
    if (!held.isEmpty() && kind != Kind.LOOP && owed.indexOf(String.valueOf(rowOf(symbol))) < 0) {
      decide(true, now);
    }
  }

  /** Nothing more will come. */
  public void finish(long now) {
    if (!held.isEmpty()) {
      decide(true, now);
    }
    if (now - lastSent > AT_ONCE) {
      writeOff();
    }
  }

  /** How many rows wait for a verdict. */
  public int holding() {
    return held.size();
  }

  private @Nullable Fit findPlace(String rows) {
    boolean all = rows.contentEquals(owed);
    // One row proves no late echo, since a typist starts with a shift as we do.
    boolean late = kind == Kind.LOOP && rows.length() > RUN && owed.indexOf(rows) == 0;
    if (late || (all && (kind != Kind.SILENT || held.get(0).atOnce() || rows.length() >= RUN))) {
      return new Fit(rows.length(), rows.length(), 0);
    }
    Fit near = rows.length() < RUN ? null : isExpected() ? inStep(rows) : following(rows);
    if (near != null || rows.length() < LONG_RUN) {
      return near;
    }
    String run = rows.substring(rows.length() - LONG_RUN);
    // Any two leaders are alike.
    int at = run.chars().distinct().count() < REACH + 1 && !isExpected() ? -1 : owed.indexOf(run);
    return at < 0 ? null : endingAt(rows, LONG_RUN, at);
  }

  /** The last rows are those that were due, give or take a few. */
  private @Nullable Fit inStep(String rows) {
    int due = rows.length() - RUN;
    String run = rows.substring(due);
    return IntStream.rangeClosed(
            Math.max(0, due - REACH), Math.min(due + REACH, owed.length() - RUN))
        .filter(at -> owed.substring(at, at + RUN).equals(run))
        .mapToObj(at -> endingAt(rows, RUN, at))
        .min(Comparator.comparingInt(Fit::faults))
        .orElse(null);
  }

  /** The last rows each came straight after we sent the same, which no answer can do. */
  private @Nullable Fit following(String rows) {
    Arrival first = held.get(rows.length() - RUN);
    int owedThen = (int) (owed.length() - (sent - first.sentBefore()));
    int at = owed.indexOf(rows.substring(rows.length() - RUN), owedThen - REACH);
    if (!first.atOnce() || at < 0 || at >= owedThen) {
      return null;
    }
    Fit fit = endingAt(rows, RUN, at);
    // A slow echo may be of an earlier place where the text had the same rows.
    int inOrder = faultsInOrder(rows);
    return inOrder <= faultsAllowed() && inOrder < fit.faults() ? null : fit;
  }

  private Fit endingAt(String rows, int run, int at) {
    return new Fit(
        rows.length(),
        at + run,
        Fit.faults(rows.substring(0, rows.length() - run), owed.subSequence(0, at)));
  }

  private boolean mayYetFindPlace(String rows) {
    if (rows.length() == MOST_HELD) {
      return false;
    }
    return isExpected()
        ? rows.length() <= owed.length() + RUN
        : owed.indexOf(rows) >= 0 || faultsInOrder(rows) <= faultsAllowed();
  }

  /** If all of them are echo, from the start of what is owed. */
  private int faultsInOrder(String rows) {
    return Fit.of(rows, owed, rows.length()).faults();
  }

  private int faultsAllowed() {
    return kind == Kind.SILENT ? 0 : 1;
  }

  private boolean isExpected() {
    return held.stream().anyMatch(Arrival::expected);
  }

  private void decide(boolean silence, long now) {
    String rows = heldRows();
    Fit echo = echoAmong(rows, silence);
    if (echo != null) {
      accept(echo, Math.max(0, echo.came() - echo.faults()));
      release(held.size(), now);
      return;
    }
    int kept = silence || rows.length() == MOST_HELD ? 0 : rows.length() - 1;
    while (kept > 0 && owed.indexOf(rows.substring(rows.length() - kept)) < 0) {
      kept--;
    }
    // The start of an echo, and then a stall, is no sign that the rest will not come.
    if (owed.indexOf(rows) != 0) {
      rightInARow = 0;
      kind = kind == Kind.LOOP ? kind : Kind.SILENT;
      if (kept == 0 && now - lastSent >= PATIENCE) {
        writeOff();
      }
    }
    release(rows.length() - kept, now);
  }

  /** Null if none of them is echo. */
  private @Nullable Fit echoAmong(String rows, boolean silence) {
    // Nobody can type while it prints.
    int whileSending = (int) held.stream().filter(row -> row.sentBefore() < sent).count();
    Fit scrap = silence && whileSending > 0 ? scrapOfFirstEcho(rows) : null;
    if (scrap != null) {
      return scrap;
    }
    Fit fit = Fit.of(rows, owed, whileSending == 0 ? 0 : Math.min(rows.length(), whileSending + 1));
    boolean nearlyAll =
        (fit.sent() == owed.length() || (silence && whileSending >= RUN))
            && fit.faults() <= faultsAllowed()
            && rightInARow + fit.came() - fit.faults() >= RUN
            && fit.came() > fit.faults();
    boolean trickles = silence && kind == Kind.LOOP && fit.faults() == 0;
    return isExpected() || nearlyAll || trickles ? fit : null;
  }

  /** A machine that is switched on or off while we send returns too little to prove its loop. */
  private @Nullable Fit scrapOfFirstEcho(String rows) {
    int at = owed.indexOf(rows);
    return kind == Kind.UNKNOWN && (at == 0 || (at > 0 && rows.length() >= RUN))
        ? new Fit(rows.length(), at + rows.length(), at)
        : null;
  }

  private void accept(Fit fit, int right) {
    owed.delete(0, fit.sent());
    held.subList(0, fit.came()).clear();
    lastEcho = lastArrival;
    rightInARow += right;
    kind = rightInARow >= RUN ? Kind.LOOP : kind;
    if (fit.faults() > 0 && kind == Kind.LOOP) {
      sink.spoilt(fit.faults());
    }
  }

  private void writeOff() {
    if (kind == Kind.LOOP && !owed.isEmpty()) {
      sink.missing(owed.length());
    }
    owed.setLength(0);
  }

  private void release(int count, long now) {
    for (int i = 0; i < count; i++) {

      sink.fromFarEnd(held.remove(0).symbol(), now);
    }
  }

  private String heldRows() {
    StringBuilder rows = new StringBuilder();
    held.forEach(arrival -> rows.append(rowOf(arrival.symbol())));
    return rows.toString();
  }

  /** Without bit 8, which a UART that does the parity may drop. */
  private static char rowOf(int symbol) {
    return (char) Ascii.code(symbol);
  }
}
