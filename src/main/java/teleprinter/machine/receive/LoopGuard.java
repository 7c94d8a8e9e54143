package teleprinter.machine.receive;

import static teleprinter.frame.Nanos.NEVER;

import java.util.ArrayDeque;
import java.util.Deque;
import teleprinter.ascii.Ascii;
import teleprinter.frame.Nanos;
import teleprinter.machine.receive.LoopState.Event;

/**
 * Keeps a host's output from coming back to the host over a single loop. It never judges by the
 * text. It sends a marker that prints nothing, and sees whether the marker returns. A line keeps
 * its order, so once a marker is back, no earlier echo can follow.
 */
final class LoopGuard {
  /** Is told what the guard lets through, and what it finds. */
  interface Sink {
    void fromFarEnd(int symbol, long now);

    /** A test has ended with a finding that is new. */
    void found(boolean isLoop);

    /** A doubt has ended, or the run has. */
    void lost(int badEchoes, int dropped);

    void noMarkerReturns();

    /** The line returns CRs, and never the marker. */
    void markerIsDiscarded();
  }

  private record Sent(char row, long time) {}

  private static final int TRIES = 3;

  /** Every converter passes CR, and it prints nothing. So it shows a loop that drops the marker. */
  private static final int RETURNS = 3;

  /** This much silence is a pause in the typing, or the end of a tape. */
  private static final long PAUSE = 600 * Nanos.MILLISECOND;

  private final GuardedLine line;
  private final Sink sink;

  /** The rows whose echo may still come. */
  private final Deque<Sent> owed = new ArrayDeque<>();

  private final StringBuilder held = new StringBuilder();

  /** The last rows that came, as many as the marker has. */
  private final StringBuilder latest = new StringBuilder();

  private LoopState state;
  private EchoTally tally = new EchoTally();
  private long patience = LoopEcho.PATIENCE;
  private String marker = "";
  private int markersOut;
  private int tries;
  private int markerRowsHeard;
  private int returns;
  private int returnsHeard;
  private boolean testInterrupted;
  private boolean heldMayBeEcho;
  private boolean foundNoEcho;
  private boolean warned;
  private boolean wasWaiting;
  private long markerSentAt;
  private long lastTraffic;
  private long lastSent;
  private long returnEchoDueUntil = -1;

  /** When the terminal will have paused, or NEVER if it has. */
  private long pauseAt = NEVER;

  LoopGuard(boolean knownLoop, GuardedLine line, Sink sink) {
    this.line = line;
    this.sink = sink;
    state = knownLoop ? LoopState.LOOP : LoopState.UNTESTED;
  }

  /** An echo cannot be back before its character has crossed the line. */
  void setCharacterTime(long time) {
    patience = LoopEcho.PATIENCE + 2 * time;
  }

  void sent(int symbol, long now) {
    char row = (char) Ascii.code(symbol);
    if (state == LoopState.UNTESTED || state == LoopState.NO_ECHO) {
      forgetOverdue(now);
    } else if (state == LoopState.IN_DOUBT) {
      traffic(row, now);
    } else if (state == LoopState.TESTING && marker.indexOf(row) < 0) {
      // Flow control does not wait for a test.
      heldMayBeEcho = true;
    }
    lastSent = now;
    returnEchoDueUntil = line.isReturn(row) ? now + patience : returnEchoDueUntil;
    owed.add(new Sent(row, now));
    if (owed.size() > LoopEcho.MOST_OWED) {
      owed.remove();
      marker = "";
    }
    tally.sent(row);
  }

  void receive(int symbol, long now) {
    switch (state) {
      case UNTESTED, NO_ECHO -> passUnlessRepeated(symbol, now);
      case TESTING -> hold(symbol, now);
      case LOOP, SETTLING -> compare(symbol, now);
      case IN_DOUBT -> drop(symbol, now);
    }
  }

  // Finding out whether the line is a loop.

  private void passUnlessRepeated(int symbol, long now) {
    if (line.isTaken()) {
      return;
    }
    forgetOverdue(now);
    if (owed.stream().anyMatch(sent -> sent.row() == Ascii.code(symbol))) {
      startTest();
      hold(symbol, now);
    } else {
      pass(symbol, now);
    }
  }

  private void pass(int symbol, long now) {
    pauseAt = now + PAUSE;
    sink.fromFarEnd(symbol, now);
  }

  private void startTest() {
    heldMayBeEcho = !owed.isEmpty();
    // Once there is printing on the line, a CR would have it overprinted.
    returns = state == LoopState.UNTESTED ? RETURNS : 0;
    state = state.after(Event.REASON_TO_TEST);
    countAfresh();
    sendMarker();
  }

  private void hold(int symbol, long now) {
    if (line.isTaken()) {
      return;
    }
    held.append((char) symbol);
    if (returns > 0 && line.isReturn(symbol)) {
      returnsHeard++;
      // Even one CR is a reason to test again, since a host would act on it.
      markerRowsHeard++;
    }
    if (!endsMarker((char) Ascii.code(symbol), now)) {
      return;
    }
    returns = 0;
    sink.found(true);
    settle(now);
    held.setLength(heldMayBeEcho ? 0 : held.length() - marker.length());
    if (!heldMayBeEcho) {
      state = state.after(Event.ECHO_OVER);
      release(now);
    } else if (tally.strays() > 0) {
      line.keyLost(Ascii.NUL, false, now);
    }
  }

  /** The marker is overdue. If parts of it came, it may only have been damaged. */
  private void endTest(long now) {
    if (testInterrupted || (markerRowsHeard > 1 && tries < TRIES)) {
      heldMayBeEcho = true;
      sendMarker();
      return;
    }
    boolean keepsReturning = returns > 0 && markerRowsHeard > 1 && returnsHeard >= 2 * RETURNS;
    returns = 0;
    if (keepsReturning) {
      state = state.after(Event.ONLY_RETURNS_BACK);
      held.setLength(0);
      warned = true;
      sink.markerIsDiscarded();
      return;
    }
    state = state.after(Event.MARKER_OVERDUE);
    markersOut = 0;
    if (!foundNoEcho) {
      foundNoEcho = true;
      sink.found(false);
    }
    release(now);
  }

  private void release(long now) {
    String symbols = held.toString();
    held.setLength(0);
    symbols.chars().forEach(symbol -> pass(symbol, now));
  }

  private void forgetOverdue(long now) {
    while (now >= echoOverdueAt()) {
      owed.remove();
    }
  }

  private long echoOverdueAt() {
    return owed.isEmpty() ? NEVER : owed.element().time() + patience;
  }

  // On a loop.

  private void compare(int symbol, long now) {
    int row = Ascii.code(symbol);
    if (owed.isEmpty() && state == LoopState.LOOP) {
      if (!line.isTaken()) {
        pass(symbol, now);
      }
    } else if (owed.isEmpty()) {
      count(row, now);
      lastTraffic = now;
    } else if (owed.element().row() == row) {
      tally.came(owed.remove().row());
    } else {
      doubt(now);
      drop(symbol, now);
    }
  }

  private void doubt(long now) {
    if (state == LoopState.LOOP) {
      countAfresh();
    }
    state = state.after(Event.BAD_ECHO);
    marker = "";
    lastTraffic = now;
  }

  private void drop(int symbol, long now) {
    char row = (char) Ascii.code(symbol);
    traffic(row, now);
    if (endsMarker(row, now)) {
      settle(now);
    }
  }

  /** Anything but a marker is a reason to try again: the machine may have been switched on. */
  private void traffic(char row, long now) {
    lastTraffic = now;
    if (marker.indexOf(row) < 0) {
      tries = 0;
    }
  }

  private void settle(long now) {
    state = state.after(Event.MARKER_BACK);
    lastTraffic = now;
  }

  private void endDoubt() {
    state = state.after(Event.ECHO_OVER);
    warned = false;
    report();
  }

  private void report() {
    // What was sent before a loop was switched on is no bad echo.
    sink.lost(heldMayBeEcho ? 0 : Math.max(0, tally.missing() - owed.size()), tally.strays());
    heldMayBeEcho = false;
  }

  // Markers.

  private void countAfresh() {
    tries = 0;
    tally = new EchoTally();
    owed.forEach(sent -> tally.sent(sent.row()));
  }

  private void sendMarker() {
    owed.clear();
    latest.setLength(0);
    markerRowsHeard = 0;
    testInterrupted = false;
    wasWaiting = true;
    tries++;
    marker = line.sendMarker(++markersOut, returns);
  }

  /** Counts a row, and returns whether the newest marker is now back. */
  private boolean endsMarker(char row, long now) {
    count(row, now);
    markerRowsHeard += marker.indexOf(row) < 0 ? 0 : 1;
    latest.append(row).delete(0, Math.max(0, latest.length() - marker.length()));
    if (marker.isEmpty() || !marker.contentEquals(latest)) {
      return false;
    }
    // Only what was sent after the marker is still owed.
    StringBuilder passed = new StringBuilder();
    while (!owed.isEmpty() && passed.indexOf(marker) < 0) {
      passed.append(owed.remove().row());
    }
    markersOut = 0;
    return true;
  }

  private void count(int row, long now) {
    // During a test, keys are only held.
    if (!line.isTaken() && tally.came(row) && state != LoopState.TESTING) {
      pauseAt = now + PAUSE;
      // A damaged echo can look like any key, and a key can take the place of an equal echo.
      boolean noEchoDue = tally.missing() == 0 || now > lastSent + patience;
      line.keyLost(row, line.isReturn(row) && noEchoDue && now > returnEchoDueUntil, now);
    }
  }

  /** Returns when to be called again. */
  long advance(long now) {
    pauseAt = now >= pauseAt ? NEVER : pauseAt;
    boolean unavailable = line.isTaken() || !line.isUp();
    testInterrupted |= unavailable;
    if (state == LoopState.UNTESTED && !unavailable && pauseAt == NEVER && line.hasOutput()) {
      forgetOverdue(now);
      startTest();
    }
    boolean waiting = unavailable || line.isSendingMarker();
    if (waiting || wasWaiting) {
      markerSentAt = now;
    }
    wasWaiting = waiting;
    if (now < deadline()) {
      return Math.min(deadline(), pauseAt);
    }
    timeOut(now);
    return now;
  }

  private long deadline() {
    return switch (state) {
      case UNTESTED, NO_ECHO -> NEVER;
      case TESTING -> wasWaiting ? NEVER : markerSentAt + patience;
      case LOOP -> echoOverdueAt();
      case IN_DOUBT ->
          wasWaiting || (tries >= TRIES && warned)
              ? NEVER
              : Math.max(markerSentAt, lastTraffic) + patience;
      case SETTLING -> Math.min(echoOverdueAt(), lastTraffic + PAUSE);
    };
  }

  private void timeOut(long now) {
    if (state == LoopState.TESTING) {
      endTest(now);
    } else if (state == LoopState.IN_DOUBT && tries < TRIES) {
      sendMarker();
    } else if (state == LoopState.IN_DOUBT) {
      warned = true;
      sink.noMarkerReturns();
    } else if (now >= echoOverdueAt()) {
      doubt(now);
    } else {
      endDoubt();
    }
  }

  /** On a loop the two ends take turns, since printing would garble the keys. */
  boolean holdsOutput() {
    return state == LoopState.UNTESTED
        || state == LoopState.TESTING
        || (pauseAt != NEVER && state != LoopState.NO_ECHO);
  }

  /** A marker may be among the held rows, so a test that is under way is repeated. */
  void discardHeld() {
    held.setLength(0);
    latest.setLength(0);
    testInterrupted = true;
  }

  int holding() {
    return held.length();
  }

  void finish() {
    if (state == LoopState.TESTING) {
      sink.lost(0, held.length());
    } else if (state == LoopState.IN_DOUBT || state == LoopState.SETTLING) {
      report();
    }
  }
}
