package teleprinter.machine;

import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.NEVER;
import static teleprinter.frame.Nanos.SECOND;

import teleprinter.ascii.Ascii;
import teleprinter.code.Code;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.frame.Symbol;

/** Stands before a printer, and lets Ctrl-C cut short what a Unix host has sent to it. */
final class Skipper implements Receiver.Owner {
  /** The printer, or the queue for a terminal. */
  interface Sink extends Receiver.Owner {
    /** It came after a Ctrl-C, as part of what that was to stop. */
    void skip(int symbol, int code, long now);

    /** Skips all that waits to print, and returns how much that was. */
    int skipWaiting(long now);
  }

  static final int INTERRUPT = 0x03;

  /** With this much waiting, more of the same is on its way through pipes that we cannot empty. */
  private static final int FLOOD = 4096;

  private static final long QUIET = 250 * MILLISECOND;

  /** A program may ignore Ctrl-C. */
  private static final long LONGEST_FLOOD = 5 * SECOND;

  private static final int TAIL = 1024;

  private final Sink sink;
  private final Receiver.Owner skipped;
  private final CharacterQueue tail = new CharacterQueue();
  private boolean obeys;
  private int flood;
  private long floodEnds = NEVER;
  private long floodLimit;

  Skipper(Sink sink) {
    this.sink = sink;
    skipped = sink::skip;
  }

  void configure(Device device, boolean binary) {
    flood = Math.min(FLOOD, device.get(Keys.BUFFER) / 2);
    obeys = !binary && device.get(Keys.HOST) == Keys.Host.UNIX && Code.of(device).has(INTERRUPT);
  }

  @Override
  public void take(int symbol, int code, long now) {
    if (advance(now) == NEVER) {
      sink.take(symbol, code, now);
      return;
    }
    floodEnds = Math.min(floodLimit, now + QUIET);
    tail.add(symbol, code);
    if (tail.size() > TAIL) {
      tail.removeTo(skipped, now);
    }
  }

  /** A symbol has gone to the host. */
  void sent(int symbol, long now) {
    if (!obeys || symbol == Symbol.BREAK || Ascii.code(symbol) != INTERRUPT) {
      return;
    }
    advance(now);
    if (sink.skipWaiting(now) >= flood) {
      floodEnds = now + QUIET;
      floodLimit = now + LONGEST_FLOOD;
    }
  }

  /** Returns when to be called again. */
  long advance(long now) {
    if (now >= floodEnds) {
      endFlood(floodEnds);
    }
    return floodEnds;
  }

  /** Prints what is held back and is not part of the flood. */
  void endFlood(long time) {
    floodEnds = NEVER;
    for (int stale = answerStart(); stale > 0; stale--) {
      tail.removeTo(skipped, time);
    }
    while (!tail.isEmpty()) {
      tail.removeTo(sink, time);
    }
  }

  /** The host's answer starts at its echo of ^C, or else at the line end before its prompt. */
  private int answerStart() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < tail.size(); i++) {
      text.append((char) tail.code(i));
    }
    int echo = text.lastIndexOf("^C");
    int lastLine = text.lastIndexOf("\n");
    boolean echoIsLast = echo >= 0 && text.indexOf("\n", echo) >= lastLine - 1;
    return echoIsLast ? echo : Math.max(0, text.lastIndexOf("\r\n"));
  }

  boolean isIdle() {
    return floodEnds == NEVER;
  }

  /** How much is held back, which is still to print. */
  int waiting() {
    return tail.size();
  }
}
