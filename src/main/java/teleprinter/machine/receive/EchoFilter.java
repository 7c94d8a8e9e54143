package teleprinter.machine.receive;

import static java.util.Objects.requireNonNull;
import static teleprinter.frame.Nanos.NEVER;

import org.jspecify.annotations.Nullable;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.failure.Words;
import teleprinter.frame.Symbol;

/**
 * Chooses how our own echo is kept out of what arrives, and tells the user what was found. What is
 * bound for a host must pass a {@link LoopGuard}. Paper, tape and jobs act on nothing, so for them
 * a {@link LoopEcho} is enough, and no marker is sent.
 */
final class EchoFilter {
  /** Takes what is not echo. */
  interface Sink {
    void fromFarEnd(int symbol, long now);

    /** A row was discarded as a damaged echo, but may have come from the far end. */
    void mayHaveMissed();
  }

  private static final Cure SET_LOOP = new Cure.Setting(Keys.ECHO.name(), "loop");
  private static final Cure SET_NONE = new Cure.Setting(Keys.ECHO.name(), "none");

  final LoopEcho echo = new LoopEcho(new Compared());
  private final Sink sink;
  private final LineStatistics statistics;
  private final ReceiverEvents events;
  private @Nullable GuardedLine bridged;
  private @Nullable LoopGuard guard;
  private Keys.Echo guardedSetting = Keys.Echo.NONE;

  /** In full duplex, this looks for a loop, and removes nothing. */
  private @Nullable LoopEcho watch;

  /** How many of the rows in {@link #echo} were for the guard to deliver. */
  private int leftToGuard;

  private boolean toldOfRepeat;
  private boolean warnedOfLoop;

  EchoFilter(Sink sink, LineStatistics statistics, ReceiverEvents events) {
    this.sink = sink;
    this.statistics = statistics;
    this.events = events;
  }

  /** From the next {@link #configure} on, what arrives is bound for a host. */
  void bridge(GuardedLine line) {
    bridged = line;
  }

  /** Returns whether the line may be a single loop. */
  boolean configure(Device device, boolean fromHost, boolean binary) {
    Keys.Echo asked = device.get(Keys.ECHO);
    boolean halfDuplex = device.get(Keys.DUPLEX) == Keys.Duplex.HALF;
    // An ASCII host echoes on purpose, so its echo is not taken for a loop. A machine in half
    // duplex prints each character twice, as a real one would.
    Keys.Echo setting =
        asked == Keys.Echo.AUTO && (!halfDuplex || fromHost) ? Keys.Echo.NONE : asked;
    // In binary mode the terminal gets exactly the host's bytes, so there can be no marker.
    guardWith(bridged != null && halfDuplex && !binary ? setting : Keys.Echo.NONE);
    if (guard == null) {
      echo.configure(setting);
    } else {
      guard.setCharacterTime(device.line().characterTime());
    }
    watch = null;
    if (bridged != null && !halfDuplex && asked == Keys.Echo.AUTO) {
      watch = new LoopEcho(new Watched());
      watch.configure(asked);
    }
    return setting != Keys.Echo.NONE;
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

  boolean holdsOutput() {
    return guard != null && guard.holdsOutput();
  }

  void discardHeld() {
    if (guard != null) {
      guard.discardHeld();
    }
  }

  int holding() {
    return echo.holding() + (guard == null ? 0 : guard.holding());
  }

  void finish(long now) {
    echo.finish(now);
    if (guard != null) {
      guard.finish();
    }
  }

  private void tellOfLoop() {
    events.inform(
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
        statistics.echoSpoilt(count);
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
        events.inform(
            Message.of(
                    "The far end repeated a little of what we had just sent, and that was kept as"
                        + " its own text. If this line is a single loop, ",
                    SET_LOOP,
                    "")
                .and(Message.of("; if it is not, ", SET_NONE, ".")));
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
      events.inform(
          Message.of(
              (isLoop
                      ? "A test shows that this line returns what we send. That echo is kept from"
                          + " the host."
                      : "A test shows that this line does not return what we send.")
                  + " To leave out the test, ",
              isLoop ? SET_LOOP : SET_NONE,
              "."));
    }

    @Override
    public void lost(int badEchoes, int dropped) {
      statistics.echoSpoilt(badEchoes);
      if (dropped > 0) {
        events.warn(
            Message.of(
                "Dropped "
                    + Words.count(dropped, "character")
                    + " from the terminal, which could not be told from the echo of our printing."
                    + " The host may hold the start of your line. Erase that line, and type it"
                    + " again when the printing has stopped."));
      }
    }

    @Override
    public void noMarkerReturns() {
      events.warn(
          Message.of(
              "The line does not return what we send, so nothing that is typed reaches the host."
                  + " Switch the machine on, check the loop, and press a key. If this line has no"
                  + " echo, ",
              SET_NONE,
              "."));
    }
  }

  private final class Watched implements LoopEcho.Sink {
    @Override
    public void fromFarEnd(int symbol, long now) {}

    @Override
    public void spoilt(int count, boolean anyCame) {}

    @Override
    public void repeated(boolean provesLoop) {
      if (provesLoop && !warnedOfLoop) {
        warnedOfLoop = true;
        events.warn(
            Message.of(
                    "What we print comes straight back, and the host takes it for typing. If this"
                        + " line is a single loop, ",
                    new Cure.Setting(Keys.DUPLEX.name(), "half"),
                    "")
                .and(Message.of(", and ", SET_LOOP, ".")));
      }
    }
  }
}
