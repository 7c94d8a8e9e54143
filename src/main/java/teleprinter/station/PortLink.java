package teleprinter.station;

import static java.util.Objects.requireNonNull;
import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.NEVER;
import static teleprinter.frame.Nanos.SECOND;

import java.io.IOException;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.failure.LineFailure;
import teleprinter.failure.Words;
import teleprinter.frame.LineSettings;
import teleprinter.frame.Signal;
import teleprinter.line.Abilities;
import teleprinter.line.Line;
import teleprinter.line.LineAddress;
import teleprinter.machine.Inlet;
import teleprinter.machine.Medium;
import teleprinter.machine.Notice;
import teleprinter.system.Threads;

/** Joins the station to a real {@link Line}, and opens that again whenever it is lost. */
final class PortLink implements Link {
  private static final long RETRY = 250 * MILLISECOND;
  private static final long SIGNAL_POLL = 200 * MILLISECOND;
  private static final long READER_RUN_POLL = 4 * MILLISECOND;

  private final LineAddress address;
  private final LineSettings settings;
  private final Abilities abilities;
  private final boolean reconnects;
  private final long signalPoll;
  private final Inbox inbox = new Inbox();
  private final Outbox outbox;
  private final short[] batch = new short[Inbox.BATCH];
  private final CompletableFuture<String> closing = new CompletableFuture<>();

  private volatile Connection connection;
  private volatile boolean wantsToReceive = true;
  private volatile @Nullable Station<?> station;
  private @Nullable Inlet inlet;
  private @Nullable Thread keeper;
  private boolean up = true;
  private boolean unflushed;

  /** Opens the line. Throws {@link LineFailure}. */
  PortLink(LineAddress address, Device device, boolean reconnects) {
    this.address = address;
    settings = device.line();
    abilities = address.abilities();
    this.reconnects = reconnects && abilities.end() == Abilities.End.OUTAGE;
    signalPoll =
        !abilities.signals()
            ? NEVER
            : device.get(Keys.READER_RUN) == Keys.ReaderRun.NONE ? SIGNAL_POLL : READER_RUN_POLL;
    // On a wire, little may be queued behind the machine's back; elsewhere batches are cheaper.
    outbox =
        new Outbox(
            abilities.rate() ? 1 + (int) (10 * MILLISECOND / settings.characterTime()) : 256);
    connection = open();
  }

  Abilities abilities() {
    return abilities;
  }

  Medium medium() {
    return abilities.rate() ? Medium.WIRE : abilities.stream() ? Medium.STREAM : Medium.VIRTUAL;
  }

  private Connection open() {
    return new Connection(
        address.open(settings), settings.characterTime(), inbox, outbox, () -> station().wake());
  }

  private Station<?> station() {
    return requireNonNull(station);
  }

  @Override
  public void start(Inlet newInlet, Station<?> newStation) {
    inlet = newInlet;
    station = newStation;
    connection.start();
    announce(address.name());
    keeper = Threads.start("line-keeper", this::keep);
  }

  private void announce(String name) {
    String detail = abilities.stream() ? "" : " at " + settings;
    station().tell(new Notice(Notice.Kind.CONNECTED, "connected to " + name + detail));
  }

  private void keep() {
    while (true) {
      String reason = watchUntilLost();
      if (closing.isDone()) {
        return;
      }
      // At once: while it is held open, an adapter that is plugged in again gets another name.
      connection.close(false);
      station().post(now -> lost(reason));
      if (!reconnects || !reopen()) {
        return;
      }
    }
  }

  private String watchUntilLost() {
    CompletableFuture<?> either = CompletableFuture.anyOf(connection.loss(), closing);
    Set<Signal> known = Set.of();
    while (!either.isDone()) {
      Set<Signal> on = Set.copyOf(connection.line().signals());
      if (!on.equals(known)) {
        station().post(now -> requireNonNull(inlet).signalsChanged(on));
      }
      known = on;
      waitFor(either, signalPoll);
    }
    return connection.loss().getNow("");
  }

  private boolean reopen() {
    String reported = "";
    while (!waitFor(closing, RETRY)) {
      try {
        Connection fresh = open();
        String name = address.name();
        connection = fresh;
        if (!wantsToReceive) {
          setRequestToSend();
        }
        station().post(now -> restored(name));
        fresh.start();
        return true;
      } catch (LineFailure e) {
        // Being absent is what "disconnected" already said; a line that is back and refuses is
        // news.
        String message = String.valueOf(e.getMessage());
        if (!e.isAbsence() && !message.equals(reported)) {
          station().tell(Notice.warning("Still trying: " + message));
        }
        reported = message;
      }
    }
    return false;
  }

  private static boolean waitFor(Future<?> event, long nanos) {
    try {
      event.get(nanos, TimeUnit.NANOSECONDS);
    } catch (TimeoutException | ExecutionException e) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return true;
  }

  private void lost(String reason) {
    up = false;
    requireNonNull(inlet).lineChanged(false);
    station()
        .tell(
            new Notice(
                Notice.Kind.DISCONNECTED,
                "disconnected from " + address.name() + ": " + reason + ". " + outlook()));
    if (!reconnects) {
      station().fail(Outcome.LINE_LOST);
      station().exit();
    }
  }

  private String outlook() {
    if (abilities.end() == Abilities.End.LOSS) {
      return "Its number may go to a stranger's terminal, so it is not opened again. To be waited"
          + " for, name it by a link, as socat's link= makes.";
    }
    return reconnects
        ? "Everything is kept until it is back."
        : "Without --no-reconnect we would wait for it.";
  }

  private void restored(String name) {
    up = true;
    requireNonNull(inlet).lineChanged(true);
    announce(name);
  }

  @Override
  public long deliver(long now) {
    Inlet to = requireNonNull(inlet);
    int count = inbox.take(batch, to.room());
    for (int i = 0; i < count; i++) {
      to.receive(batch[i], now);
    }
    return count > 0 && !inbox.isEmpty() ? now : NEVER;
  }

  @Override
  public boolean ready() {
    return up && outbox.hasRoom();
  }

  @Override
  public void send(int symbol, long now) {
    outbox.add(symbol);
    unflushed = true;
  }

  @Override
  public long flush() {
    if (unflushed) {
      outbox.wakeWriter();
    }
    unflushed = false;
    // Printing may have made room for symbols that had to wait, with nothing else to wake us.
    return requireNonNull(inlet).room() > 0 && !inbox.isEmpty() ? 0 : NEVER;
  }

  @Override
  public void requestToSend(boolean on) {
    wantsToReceive = on;
    setRequestToSend();
  }

  private void setRequestToSend() {
    try {
      connection.line().setSignal(Signal.RTS, wantsToReceive);
    } catch (IOException e) {
      connection.loss().complete(Words.reason(e));
    }
  }

  @Override
  public boolean isQuiet() {
    return inbox.isEmpty() && outbox.size() == 0 && (!up || connection.line().unwritten() == 0);
  }

  @Override
  public void close(boolean exiting) {
    closing.complete("");
    if (keeper != null) {
      Threads.join(keeper, SECOND);
    }
    int left = station == null ? 0 : connection.drain();
    connection.close(exiting);
    if (left > 0) {
      station()
          .tell(
              Notice.warning(
                  Words.count(left, "character")
                      + " could not be sent: "
                      + address.name()
                      + " was not taking them."));
    }
  }
}
