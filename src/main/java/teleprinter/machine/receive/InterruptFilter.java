package teleprinter.machine.receive;

import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.NEVER;
import static teleprinter.frame.Nanos.SECOND;
import static teleprinter.machine.Notice.Kind.INFO;
import static teleprinter.machine.Notice.Kind.WARNING;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.device.Keys;
import teleprinter.failure.Words;
import teleprinter.machine.Effects;
import teleprinter.machine.rules.LineRules;

/**
 * Lets Ctrl-C or BREAK discard the output that a host has sent and the printer has not yet printed.
 * It never looks at the text. Our own pseudo-terminal marks exactly where the old output ends. Any
 * other host may still have a lot of output on its way, and then only the end of that is printed.
 */
public final class InterruptFilter implements InputHandler {
  /** The printer, or the queue for a terminal. */
  public interface Sink extends InputHandler {
    /** This character is not to be printed. */
    void skip(int symbol, int code, long now);

    /** Skips all that waits to print, and returns how much that was. */
    int skipWaiting(long now);

    int waiting();
  }

  private enum State {
    PASSING,
    AWAITING_FLUSH,
    AWAITING_QUIET
  }

  public static final int CONTROL_C = 0x03;

  /**
   * If more than this many characters arrive with no pause, only the last {@link #TAIL} are
   * printed.
   */
  private static final int FLOOD = 2048;

  private static final int TAIL = 200;
  private static final long QUIET = 250 * MILLISECOND;

  /** Discarding stops after this long, because a program may ignore Ctrl-C. */
  private static final long LONGEST_FLOOD = 5 * SECOND;

  /**
   * The advice to set ctrl-c-drops is given only if this many characters wait, which is ten seconds
   * on a Model 33.
   */
  private static final int WORTH_DROPPING = 100;

  private final Supplier<LineRules> rules;
  private final Sink sink;
  private final Effects effects;
  private final CharacterQueue held = new CharacterQueue();
  private State state = State.PASSING;
  private boolean advised;
  private int mostHeld;
  private long dropped;
  private long until = NEVER;
  private long limit;

  public InterruptFilter(Supplier<LineRules> rules, Sink sink, Effects effects) {
    this.rules = rules;
    this.sink = sink;
    this.effects = effects;
  }

  /**
   * Whether this key discards the waiting output. If it would with another setting, the user is
   * told so once.
   */
  public boolean isInterrupt(int key, BooleanSupplier hostTakesItAsKey) {
    LineRules line = rules.get();
    if (key != CONTROL_C || line.binary || !line.code.has(CONTROL_C)) {
      return false;
    }
    boolean obeys =
        line.device.get(Keys.CTRL_C_DROPS) || (line.unix && !hostTakesItAsKey.getAsBoolean());
    // On a screen, what waits is usually a full-screen program's picture.
    advised |= line.unix && line.screen;
    if (!obeys && !advised && sink.waiting() >= WORTH_DROPPING) {
      advised = true;
      effects.advise(
          WARNING,
          Message.of(
              "Ctrl-C has gone to the host, but "
                  + Words.count(sink.waiting(), "character")
                  + " still wait to print. To have it drop them, ",
              new Cure.Setting(Keys.CTRL_C_DROPS.name(), "true"),
              "."));
    }
    return obeys;
  }

  /**
   * Discards the waiting output. With {@code untilFlush}, discarding goes on until the line's mark
   * leads to a call of {@link #end}.
   */
  public void interrupt(boolean untilFlush, long now) {
    advance(now);
    dropped += sink.skipWaiting(now);
    mostHeld = 0;
    trim(now);
    state = untilFlush ? State.AWAITING_FLUSH : State.AWAITING_QUIET;
    mostHeld = untilFlush ? 0 : FLOOD;
    limit = now + LONGEST_FLOOD;
    until = untilFlush ? limit : now + QUIET;
  }

  @Override
  public void take(int symbol, int code, long now) {
    if (advance(now) == NEVER) {
      sink.take(symbol, code, now);
      return;
    }
    held.add(symbol, code);
    if (state == State.AWAITING_QUIET) {
      until = Math.min(limit, now + QUIET);
      if (held.size() > FLOOD) {
        mostHeld = TAIL;
      }
    }
    trim(now);
  }

  private void trim(long now) {
    for (; held.size() > mostHeld; dropped++) {
      held.removeTo(sink::skip, now);
    }
  }

  /** Returns when to be called again. */
  public long advance(long now) {
    if (now >= until) {
      end(until);
    }
    return until;
  }

  /** Stops dropping, and prints what is held. */
  public void end(long time) {
    state = State.PASSING;
    until = NEVER;
    while (!held.isEmpty()) {
      held.removeTo(sink, time);
    }
    if (dropped > 0) {
      effects.advise(
          INFO,
          Message.of("The interrupt dropped " + Words.count(dropped, "character") + " of output."));
    }
    dropped = 0;
  }

  public boolean isPassing() {
    return state == State.PASSING;
  }

  public boolean awaitsFlush() {
    return state == State.AWAITING_FLUSH;
  }

  public boolean awaitsQuiet() {
    return state == State.AWAITING_QUIET;
  }

  /** How many characters are held back and may still be printed. */
  public int waiting() {
    return held.size();
  }
}
