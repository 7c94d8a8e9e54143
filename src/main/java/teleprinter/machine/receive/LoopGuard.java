package teleprinter.machine.receive;

import static teleprinter.frame.Nanos.NEVER;

import java.util.ArrayDeque;
import java.util.Deque;
import teleprinter.ascii.Ascii;
import teleprinter.frame.Nanos;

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
  }

  private enum State {
    /** Output waits for the first test. */
    UNTESTED,
    /** Output waits, and input is held, until the marker returns or is overdue. */
    TESTING,
    NO_ECHO,
    LOOP,
    /** An echo was wrong or missing. Input is dropped until a marker returns. */
    IN_DOUBT,
    /** The marker is back. Input is dropped until it pauses. */
    SETTLING
  }

  private record Sent(char row, long time) {}

  private static final int TRIES = 3;
  private static final long SETTLING_TIME = Nanos.SECOND / 2;

  private final GuardedLine line;
  private final Sink sink;

  /** The rows whose echo may still come. */
  private final Deque<Sent> owed = new ArrayDeque<>();

  private final StringBuilder held = new StringBuilder();

  /** The last rows that came, as many as the marker has. */
  private final StringBuilder latest = new StringBuilder();

  private State state;
  private EchoTally tally = new EchoTally();
  private long patience = LoopEcho.PATIENCE;
  private String marker = "";
  private int markersOut;
  private int tries;
  private int markerRowsHeard;
  private boolean testInterrupted;
  private boolean heldMayBeEcho;
  private boolean foundNoEcho;
  private boolean warned;
  private boolean wasWaiting;
  private long markerSentAt;
  private long lastTraffic;

  LoopGuard(boolean knownLoop, GuardedLine line, Sink sink) {
    this.line = line;
    this.sink = sink;
    state = knownLoop ? State.LOOP : State.UNTESTED;
  }

  /** An echo cannot be back before its character has crossed the line. */
  void setCharacterTime(long time) {
    patience = LoopEcho.PATIENCE + 2 * time;
  }

  void sent(int symbol, long now) {
    char row = (char) Ascii.code(symbol);
    if (state == State.UNTESTED || state == State.NO_ECHO) {
      forgetOverdue(now);
    } else if (state == State.IN_DOUBT) {
      traffic(row, now);
    } else if (state == State.TESTING && marker.indexOf(row) < 0) {
      // Flow control does not wait for a test.
      heldMayBeEcho = true;
    }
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
      sink.fromFarEnd(symbol, now);
    }
  }

  private void startTest() {
    heldMayBeEcho = !owed.isEmpty();
    begin(State.TESTING);
    sendMarker();
  }

  private void hold(int symbol, long now) {
    if (line.isTaken()) {
      return;
    }
    held.append((char) symbol);
    if (!endsMarker((char) Ascii.code(symbol))) {
      return;
    }
    sink.found(true);
    if (heldMayBeEcho) {
      held.setLength(0);
      settle(now);
    } else {
      held.setLength(held.length() - marker.length());
      state = State.LOOP;
      release(now);
    }
  }

  /** The marker is overdue. If parts of it came, it may only have been damaged. */
  private void endTest(long now) {
    if (testInterrupted || (markerRowsHeard > 1 && tries < TRIES)) {
      heldMayBeEcho = true;
      sendMarker();
      return;
    }
    state = State.NO_ECHO;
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
    symbols.chars().forEach(symbol -> sink.fromFarEnd(symbol, now));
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
    if (owed.isEmpty() && state == State.LOOP) {
      if (!line.isTaken()) {
        sink.fromFarEnd(symbol, now);
      }
    } else if (owed.isEmpty()) {
      count(row);
      lastTraffic = now;
    } else if (owed.element().row() == row) {
      tally.came(owed.remove().row());
    } else {
      doubt(now);
      drop(symbol, now);
    }
  }

  private void doubt(long now) {
    if (state == State.LOOP) {
      begin(State.IN_DOUBT);
    }
    state = State.IN_DOUBT;
    marker = "";
    lastTraffic = now;
  }

  private void drop(int symbol, long now) {
    char row = (char) Ascii.code(symbol);
    traffic(row, now);
    if (endsMarker(row)) {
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
    state = State.SETTLING;
    lastTraffic = now;
  }

  private void endDoubt() {
    state = State.LOOP;
    warned = false;
    report();
    if (tally.strays() > 0) {
      line.ringBell();
    }
  }

  private void report() {
    // What was sent before a loop was switched on is no bad echo.
    sink.lost(heldMayBeEcho ? 0 : Math.max(0, tally.missing() - owed.size()), tally.strays());
    heldMayBeEcho = false;
  }

  // Markers.

  private void begin(State next) {
    state = next;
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
    marker = line.sendMarker(++markersOut);
  }

  /** Counts a row, and returns whether the newest marker is now back. */
  private boolean endsMarker(char row) {
    count(row);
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

  private void count(int row) {
    if (!line.isTaken()) {
      tally.came(row);
    }
  }

  /** Returns when to be called again. */
  long advance(long now) {
    boolean unavailable = line.isTaken() || !line.isUp();
    testInterrupted |= unavailable;
    if (state == State.UNTESTED && !unavailable && line.hasOutput()) {
      forgetOverdue(now);
      startTest();
    }
    boolean waiting = unavailable || line.isSendingMarker();
    if (waiting || wasWaiting) {
      markerSentAt = now;
    }
    wasWaiting = waiting;
    if (now < deadline()) {
      return deadline();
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
      case SETTLING -> Math.min(echoOverdueAt(), lastTraffic + SETTLING_TIME);
    };
  }

  private void timeOut(long now) {
    if (state == State.TESTING) {
      endTest(now);
    } else if (state == State.IN_DOUBT && tries < TRIES) {
      sendMarker();
    } else if (state == State.IN_DOUBT) {
      warned = true;
      sink.noMarkerReturns();
    } else if (now >= echoOverdueAt()) {
      doubt(now);
    } else {
      endDoubt();
    }
  }

  boolean holdsOutput() {
    return state == State.UNTESTED || state == State.TESTING;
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
    if (state == State.TESTING) {
      sink.lost(0, held.length());
    } else if (state == State.IN_DOUBT || state == State.SETTLING) {
      report();
    }
  }
}
