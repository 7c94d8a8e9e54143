package teleprinter.machine.receive;

import static java.util.Objects.requireNonNull;
import static teleprinter.frame.Nanos.NEVER;
import static teleprinter.machine.Notice.Kind.INFO;
import static teleprinter.machine.Notice.Kind.WARNING;

import org.jspecify.annotations.Nullable;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.device.Keys;
import teleprinter.failure.Words;
import teleprinter.frame.Symbol;
import teleprinter.machine.Effects;
import teleprinter.machine.JobResult;
import teleprinter.machine.Notice;
import teleprinter.machine.rules.LineRules;

/**
 * Chooses how our own echo is kept out of what arrives, and tells the user what was found. What is
 * bound for a host must pass a {@link LoopGuard}. Paper, tape and jobs act on nothing, so for them
 * a {@link LoopEcho} is enough, and no marker is sent.
 */
public final class EchoFilter {
  /** The name of the failed job, when a line can never be joined to a host. */
  public static final String LOOP_TEST = "the test of the loop";

  /** Takes what is not echo. */
  interface Sink {
    void fromFarEnd(int symbol, long now);

    /** A row was discarded as a damaged echo, but may have come from the far end. */
    void mayHaveMissed();
  }

  private static final String IF_NO_ECHO = " If this line never returns what we send, ";
  private static final Cure SET_LOOP = new Cure.Setting(Keys.ECHO.name(), "loop");

  final LoopEcho echo = new LoopEcho(new Compared());
  private final Sink sink;
  private final LineStatistics statistics;
  private final Effects effects;
  private @Nullable GuardedLine bridged;
  private @Nullable LoopGuard guard;
  private Keys.Echo guardedSetting = Keys.Echo.NONE;

  /** In full duplex, this looks for a loop, and removes nothing. */
  private @Nullable LoopWatch watch;

  /** How many of the rows in {@link #echo} were for the guard to deliver. */
  private int leftToGuard;

  private boolean toldOfRepeat;
  private boolean warnedOfLoop;

  EchoFilter(Sink sink, LineStatistics statistics, Effects effects) {
    this.sink = sink;
    this.statistics = statistics;
    this.effects = effects;
  }

  /** From the next {@link #configure} on, what arrives is bound for a host. */
  public void bridge(GuardedLine line) {
    bridged = line;
  }

  void configure(LineRules rules) {
    // In binary mode the terminal gets exactly the host's bytes, so there can be no marker.
    guardWith(bridged != null && rules.halfDuplex && !rules.binary ? rules.echo : Keys.Echo.NONE);
    if (guard == null) {
      echo.configure(rules.echo);
    } else {
      guard.setCharacterTime(rules.device.line().characterTime());
    }
    watch = null;
    if (bridged != null && !rules.halfDuplex && rules.device.get(Keys.ECHO) == Keys.Echo.AUTO) {
      watch = new LoopWatch(this::warnOfLoop);
    }
  }

  private void guardWith(Keys.Echo setting) {
    if (setting == guardedSetting) {
      return;
    }
    if (guard != null) {
      guard.finish();
    }
    guardedSetting = setting;
    guard =
        setting == Keys.Echo.NONE
            ? null
            : new LoopGuard(setting == Keys.Echo.LOOP, requireNonNull(bridged), new Guarded());
    echo.configure(setting);
  }

  void sent(int symbol, long now) {
    echo.sent(symbol, now);
    if (watch != null) {
      watch.sent(symbol, now);
    }
    if (guard != null && symbol != Symbol.BREAK) {
      guard.sent(symbol, now);
    }
  }

  /** Both see every row, so that each is in step when a job takes the line or gives it back. */
  void receive(int row, long now) {
    if (watch != null) {
      watch.receive(row, now);
    }
    if (guardDelivers()) {
      // This order matters, because a row that is delivered may make a job take the line or leave
      // it.
      leftToGuard++;
      echo.receive(row, now);
      requireNonNull(guard).receive(row, now);
    } else {
      if (guard != null) {
        guard.receive(row, now);
      }
      echo.receive(row, now);
    }
    leftToGuard = Math.min(leftToGuard, echo.holding());
  }

  private boolean guardDelivers() {
    return guard != null && !requireNonNull(bridged).isTaken();
  }

  /** Returns when to be called again. */
  long advance(long now) {
    return Math.min(echo.advance(now), guard == null ? NEVER : guard.advance(now));
  }

  /** Whether printing must wait for a test of the line. */
  public boolean holdsOutput() {
    return guard != null && guard.holdsOutput();
  }

  /** Discards the keys that a test of the line keeps from the host. */
  public void discardHeld() {
    if (guard != null) {
      guard.discardHeld();
    }
  }

  /** How many symbols have come, and are not yet known to be echo or text. */
  public int holding() {
    return echo.holding() + (guard == null ? 0 : guard.holding());
  }

  void finish(long now) {
    echo.finish(now);
    if (guard != null) {
      guard.finish();
    }
  }

  /** A line that has returned anything would give a host its own output under that setting. */
  private Message adviceOfNone(String condition) {
    return echo.hasReturned()
        ? Message.of("")
        : Message.of(condition, new Cure.Setting(Keys.ECHO.name(), "none"), ".");
  }

  private void tellOfLoop() {
    effects.advise(
        INFO,
        Message.of(
            "This line returns what we send, so that echo is now taken out. To have that from the"
                + " first character, ",
            SET_LOOP,
            "."));
  }

  private final class Compared implements LoopEcho.Sink {
    @Override
    public void fromFarEnd(int symbol, long now) {
      if (leftToGuard > 0) {
        leftToGuard--;
      } else if (!guardDelivers()) {
        sink.fromFarEnd(symbol, now);
      }
    }

    @Override
    public void spoilt(int count, boolean anyCame) {
      if (guard == null) {
        statistics.echoSpoilt(count, anyCame ? Message.of("") : adviceOfNone(IF_NO_ECHO));
      }
      if (anyCame) {
        sink.mayHaveMissed();
      }
    }

    @Override
    public void repeated(boolean provesLoop) {
      if (guard != null) {
        return;
      }
      if (provesLoop) {
        tellOfLoop();
      } else if (!toldOfRepeat) {
        effects.advise(
            INFO,
            Message.of(
                "The far end repeated a little of what we had just sent, and that was kept as"
                    + " its own text. If this line is a single loop, ",
                SET_LOOP,
                "."));
      }
      toldOfRepeat = true;
    }
  }

  private final class Guarded implements LoopGuard.Sink {
    @Override
    public void fromFarEnd(int symbol, long now) {
      sink.fromFarEnd(symbol, now);
    }

    @Override
    public void found(boolean isLoop) {
      echo.configure(isLoop ? Keys.Echo.LOOP : Keys.Echo.NONE);
      effects.advise(
          INFO,
          isLoop
              ? Message.of(
                  "A test shows that this line returns what we send. That echo is kept from the"
                      + " host. To leave out the test, ",
                  SET_LOOP,
                  ".")
              : Message.of("A test shows that this line does not return what we send.")
                  .and(adviceOfNone(" To leave out the test, ")));
    }

    @Override
    public void lost(int badEchoes, int dropped) {
      statistics.echoSpoilt(badEchoes, adviceOfNone(IF_NO_ECHO));
      if (dropped > 0) {
        effects.advise(
            WARNING,
            Message.of(
                "Dropped "
                    + Words.count(dropped, "character")
                    + " from the terminal, which could not be told from the echo of our printing. A"
                    + " line that lost a key is dropped whole, and the bell rings at its RETURN."
                    + " Type it again then."));
      }
    }

    @Override
    public void noMarkerReturns() {
      effects.advise(
          WARNING,
          Message.of(
                  "The line does not return our test marker, so nothing that is typed reaches the"
                      + " host. Switch the machine on, check the loop, and press a key. A converter"
                      + " must pass NUL and DEL.")
              .and(adviceOfNone(IF_NO_ECHO)));
    }

    @Override
    public void markerIsDiscarded() {
      effects.ended(new JobResult(LOOP_TEST, JobResult.End.INCOMPLETE, 0, "no marker returned"));
      effects.notice(
          Notice.fault(
              "The line returns CR, but not our test marker of characters that print nothing. A"
                  + " converter is discarding those, so the host's own output could not be kept"
                  + " from it, and no key is passed on. Set the converter to pass every code"
                  + " unchanged, with its translation off."));
    }
  }

  private void warnOfLoop() {
    if (!warnedOfLoop) {
      warnedOfLoop = true;
      effects.advise(
          WARNING,
          Message.of(
                  "What we print comes straight back, and the host takes it for typing. If this"
                      + " line is a single loop, ",
                  new Cure.Setting(Keys.DUPLEX.name(), "half"),
                  "")
              .and(Message.of(", and ", SET_LOOP, ".")));
    }
  }
}
