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
import teleprinter.advice.Message;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.failure.LineFailure;
import teleprinter.failure.Words;
import teleprinter.frame.LineSettings;
import teleprinter.frame.Signal;
import teleprinter.frame.Symbol;
import teleprinter.line.Abilities;
import teleprinter.line.Line;
import teleprinter.line.LineAddress;
import teleprinter.line.ProgramEnded;
import teleprinter.line.TerminalKind;
import teleprinter.machine.Inlet;
import teleprinter.machine.Medium;
import teleprinter.machine.Notice;
import teleprinter.system.Threads;

/** Joins the station to a real {@link Line}, and opens that again whenever it is lost. */
final class PortLink implements Link {
  private static final int ETX = 0x03;
  private static final long RETRY = 250 * MILLISECOND;
  private static final long SIGNAL_POLL = 200 * MILLISECOND;
  private static final long READER_RUN_POLL = 4 * MILLISECOND;

  /** With this much more sent than heard, a socket's far end may be behind with its reading. */
  private static final int BULK = 4096;

  private static final long LEAVE_PATIENCE = 8 * SECOND;

  private final LineAddress address;
  private final LineSettings settings;
  private final Abilities abilities;
  private final TerminalKind terminal;
  private final boolean toHost;
  private final boolean reconnects;
  private final long signalPoll;
  private final Inbox inbox = new Inbox();

  private final short[] batch = new short[Inbox.BATCH];
  private final CompletableFuture<String> closing = new CompletableFuture<>();

  private volatile Connection connection;
  private volatile boolean wantsToReceive = true;
  private volatile boolean leaving;
  private volatile @Nullable Station<?> station;
  private @Nullable Inlet inlet;
  private @Nullable Thread keeper;

  /** That of the connection which the equipment knows of; null while the line is down. */
  private @Nullable Outbox outbox;

  private long unanswered;
  private long leaveBy = NEVER;
  private boolean toldOfBreak;
  private boolean announced;

  /** A program's end is announced after all that it wrote has been printed. */
  private @Nullable Message lastWord;

  private boolean unflushed;

  /** Opens the line. Throws {@link LineFailure}. */
  PortLink(LineAddress address, Device device, boolean toHost, boolean reconnects) {
    this.toHost = toHost;
    this.address = address;
    settings = device.line();
    terminal = terminalOf(device);
    abilities = address.abilities();
    this.reconnects = reconnects && abilities.end() == Abilities.End.OUTAGE;
    boolean steps = abilities.signals() && device.get(Keys.READER_RUN) != Keys.ReaderRun.NONE;
    connection = open();
    outbox = connection.outbox();
    boolean polls = abilities.signals() || connection.line().mostUnwritten() > 0;
    signalPoll = steps ? READER_RUN_POLL : polls ? SIGNAL_POLL : NEVER;
  }

  private TerminalKind terminalOf(Device device) {
    boolean ordinary = address.isUnix() || (toHost && device.get(Keys.HOST) == Keys.Host.UNIX);
    return new TerminalKind(device.get(Keys.TERM), device.get(Keys.COLUMNS), ordinary);
  }

  Abilities abilities() {
    return abilities;
  }

  Medium medium() {
    return abilities.rate() ? Medium.WIRE : abilities.stream() ? Medium.STREAM : Medium.VIRTUAL;
  }

  private Connection open() {
    // On a wire, little may be queued behind the machine's back; elsewhere batches are cheaper.
    int capacity = abilities.rate() ? 1 + (int) (10 * MILLISECOND / settings.characterTime()) : 256;
    return new Connection(
        address.open(settings, terminal),
        settings.characterTime(),
        inbox,
        capacity,
        () -> station().wake());
  }

  private Station<?> station() {
    return requireNonNull(station);
  }

  @Override
  public void start(Inlet newInlet, Station<?> newStation) {
    inlet = newInlet;
    station = newStation;
    connection.start();
    announceOnceThere();
    address.caveat().map(Notice::warning).ifPresent(newStation::tell);
    connection.line().warnings().stream().map(Notice::warning).forEach(newStation::tell);
    keeper = Threads.start("line-keeper", this::keep);
  }

  private void announceOnceThere() {
    if (!announced && connection.line().isEstablished()) {
      announce(address.name());
    }
  }

  private void announce(String name) {
    announced = true;
    String detail = abilities.stream() ? "" : " at " + settings;
    station().tell(new Notice(Notice.Kind.CONNECTED, "connected to " + name + detail));
  }

  private void keep() {
    while (true) {
      watchUntilLost();
      if (closing.isDone()) {
        return;
      }
      IOException reason = connection.loss().join();
      // At once: while it is held open, an adapter that is plugged in again gets another name.
      connection.measure();
      connection.close(false);
      if (!(reason instanceof ProgramEnded)) {
        connection.outbox().lineWent();
      }
      station().post(now -> lost(reason, now));
      if (!reconnects || leaving || !reopen()) {
        return;
      }
    }
  }

  private void watchUntilLost() {
    CompletableFuture<?> either = CompletableFuture.anyOf(connection.loss(), closing);
    Set<Signal> known = Set.of();
    long measuredAt = System.nanoTime();
    while (!either.isDone()) {
      Set<Signal> on = Set.copyOf(connection.line().signals());
      if (!on.equals(known)) {
        station().post(now -> requireNonNull(inlet).signalsChanged(on));
      }
      known = on;
      if (System.nanoTime() - measuredAt >= SIGNAL_POLL) {
        measuredAt = System.nanoTime();
        connection.measure();
      }
      waitFor(either, signalPoll);
    }
  }

  private boolean reopen() {
    String reported = "";
    while (!waitFor(closing, RETRY)) {
      try {
        address.checkIsBack();
        Connection fresh = open();
        String name = address.name();
        connection = fresh;
        if (!wantsToReceive) {
          setRequestToSend();
        }
        station().post(now -> restored(name, fresh.outbox()));
        fresh.start();
        return true;
      } catch (LineFailure e) {
        // Being absent is what "disconnected" already said; a line that is back and refuses is
        // news.
        String message = String.valueOf(e.getMessage());
        if (!e.isAbsence() && !message.equals(reported)) {
          station().warn(Message.of("Still trying: ").and(e.message()));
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

  private void lost(IOException reason, long now) {
    // What came before the loss is given first, so that a gap is placed at the right row.
    long more = now;
    while (more == now) {
      more = deliver(now);
    }
    if (leaveBy != NEVER) {
      leaveBy = now;
      return;
    }
    if (!announced
        && !(reason instanceof ProgramEnded end && end.how() == ProgramEnded.How.NEVER_RAN)) {
      announce(address.name());
    }
    boolean programEnded = reason instanceof ProgramEnded;
    if (programEnded) {
      requireNonNull(inlet).lineEnded();
    } else {
      requireNonNull(inlet).lineChanged(false);
    }
    outbox = null;
    Farewell farewell = Farewell.of(reason, abilities, reconnects);
    station().fail(farewell.outcome());
    lastWord = Message.of("disconnected from " + Words.label(address.name())).and(farewell.text());
    if (!programEnded) {
      sayLastWord();
    }
    if (!programEnded && !reconnects) {
      station().exit();
    }
  }

  private void sayLastWord() {
    if (lastWord != null) {
      station().tell(Notice.Kind.DISCONNECTED, lastWord);
    }
    lastWord = null;
  }

  private void restored(String name, Outbox fresh) {
    outbox = fresh;
    requireNonNull(inlet).lineChanged(true);
    announce(name);
  }

  @Override
  public long deliver(long now) {

    Inlet to = requireNonNull(inlet);
    int count = inbox.take(batch, to.room());
    if (count > 0) {
      announceOnceThere();
    }
    to.receiveAll(batch, count, now);
    unanswered -= count;
    leaveBy = count > 0 && leaving && leaveBy > now ? now + LEAVE_PATIENCE : leaveBy;
    return count > 0 && !inbox.isEmpty() ? now : NEVER;
  }

  @Override
  public boolean ready() {
    return outbox != null && outbox.hasRoom();
  }

  @Override
  public int breakKey() {
    return abilities.isProgram() ? ETX : Symbol.BREAK;
  }

  @Override
  public int untaken() {
    return outbox == null ? 0 : outbox.untaken();
  }

  @Override
  public void send(int symbol, long now) {
    if (symbol == Symbol.BREAK && !abilities.breaks() && !toldOfBreak) {
      toldOfBreak = true;
      station().tell(Notice.warning(Lines.lacksBreak(address)));
    }
    requireNonNull(outbox).add(symbol);
    unanswered++;
    unflushed = true;
  }

  @Override
  public long flush() {
    if (unflushed && outbox != null) {
      outbox.wakeWriter();
    }
    unflushed = false;
    if (lastWord != null && inbox.isEmpty() && station().equipment().status().waiting() == 0) {
      station().farEndFinished();
      sayLastWord();
    }
    // Printing may have made room for symbols that had to wait, with nothing else to wake us.
    return requireNonNull(inlet).room() > 0 && !inbox.isEmpty() ? 0 : NEVER;
  }

  @Override
  public void reconfigured(Device device) {
    try {
      connection.line().setTerminal(terminalOf(device));
    } catch (IOException gone) {
      // The reader reports that.
    }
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
      connection.loss().complete(e);
    }
  }

  @Override
  public boolean isQuiet() {
    return inbox.isEmpty() && untaken() == 0;
  }

  /** A host that is behind would answer into a closed socket, be reset, and lose the rest. */
  @Override
  public boolean takeLeave(long now) {
    if (!leaving) {
      leaving = true;
      boolean worthWaiting = outbox != null && unanswered >= BULK && connection.line().endOutput();
      leaveBy = worthWaiting ? now + LEAVE_PATIENCE : now;
    }
    return now >= leaveBy;
  }

  @Override
  public void close(boolean exiting) {
    closing.complete("");
    if (keeper != null) {
      Threads.join(keeper, SECOND);
    }
    if (station != null) {
      connection.finishWriting();
    }
    connection.close(exiting);
    sayLastWord();
  }
}
