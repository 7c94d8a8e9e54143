package teleprinter.machine;

import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.NEVER;
import static teleprinter.frame.Nanos.SECOND;

import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.ascii.Ascii;
import teleprinter.code.Code;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.failure.Words;
import teleprinter.frame.Symbol;

/** Stands before a printer, and lets Ctrl-C or BREAK cut short what a host has sent to it. */
final class Skipper implements Receiver.Owner {
  /** The printer, or the queue for a terminal. */
  interface Sink extends Receiver.Owner {
    /** It came after a Ctrl-C, as part of what that was to stop. */
    void skip(int symbol, int code, long now);

    /** Skips all that waits to print, and returns how much that was. */
    int skipWaiting(long now);

    int waiting();
  }

  static final int INTERRUPT = 0x03;

  /** With this much waiting, more of the same is on its way through pipes that we cannot empty. */
  private static final int FLOOD = 4096;

  private static final long QUIET = 250 * MILLISECOND;

  /** A program may ignore Ctrl-C. */
  private static final long LONGEST_FLOOD = 5 * SECOND;

  private static final int TAIL = 1024;

  /** Ten seconds of a Model 33. */
  private static final int WORTH_DROPPING = 100;

  private final Sink sink;
  private final Receiver.Owner skipped;
  private final CharacterQueue tail = new CharacterQueue();
  private final Effects effects;
  private boolean mayObey;
  private boolean obeys;
  private boolean advised;
  private int flood;
  private long floodEnds = NEVER;
  private long floodLimit;

  Skipper(Sink sink, Effects effects) {
    this.effects = effects;
    this.sink = sink;
    skipped = sink::skip;
  }

  void configure(Device device, boolean binary) {
    flood = Math.min(FLOOD, device.get(Keys.BUFFER) / 2);
    mayObey = !binary && Code.of(device).has(INTERRUPT);
    obeys = mayObey && (device.get(Keys.HOST) == Keys.Host.UNIX || device.get(Keys.CTRL_C_DROPS));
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

  /** A symbol has gone to the host. {@code typed} is false for one of a text or a tape. */
  void sent(int symbol, boolean typed, long now) {
    if (symbol == Symbol.BREAK || Ascii.code(symbol) != INTERRUPT) {
      return;
    }
    if (obeys) {
      drop(now);
    } else if (mayObey && typed && !advised && sink.waiting() >= WORTH_DROPPING) {
      advised = true;
      effects.advise(
          Notice.Kind.WARNING,
          Message.of(
              "Ctrl-C has gone to the host, but "
                  + Words.count(sink.waiting(), "character")
                  + " still wait to print. To have it drop them, ",
              new Cure.Setting(Keys.CTRL_C_DROPS.name(), "true"),
              "."));
    }
  }

  /** Drops what waits, and any flood that follows it. */
  void drop(long now) {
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
