package teleprinter.station;

import static java.util.Objects.requireNonNull;
import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.NEVER;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import teleprinter.advice.Message;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.failure.LineFailure;
import teleprinter.frame.LineSettings;
import teleprinter.frame.Signal;
import teleprinter.frame.Symbol;
import teleprinter.line.Abilities;
import teleprinter.line.Line;
import teleprinter.line.LineAddress;
import teleprinter.line.ProcessEnded;
import teleprinter.line.TerminalKind;
import teleprinter.line.TerminalMode;
import teleprinter.machine.Inlet;
import teleprinter.machine.Notice;
import teleprinter.machine.Speed;
import teleprinter.machine.hooks.PrivateMode;
import teleprinter.machine.rules.LineKind;
import teleprinter.machine.rules.LineRules;
import teleprinter.system.Os;

/** Joins the station to a real {@link Line}, and opens that again whenever it is lost. */
final class PortLink implements Link, LineKind.Known, PrivateMode {
  private static final int ETX = 0x03;

  private final LineAddress address;
  private final LineSettings settings;
  private final Abilities abilities;
  private final TerminalKind terminal;
  private final Setup.FarEnd far;
  private final boolean reconnects;
  private final boolean obeysDsr;
  private final LineRules opening;

  private final Inbox inbox = new Inbox();

  private final short[] batch = new short[Inbox.BATCH];

  private final LingeringClose lingering = new LingeringClose();
  private final LineAnnouncer announcer;

  private long lastStep;
  private volatile @Nullable Station<?> station;
  private @Nullable Inlet inlet;
  private final ModemOutputs outputs;
  private final HandshakeWatch handshake;
  private final ConnectionSupervisor supervisor;

  /**
   * The outbox of the connection that the equipment knows about. It is null while the line is down.
   */
  private @Nullable Outbox outbox;

  private boolean toldOfBreak;

  private boolean unflushed;

  /** A login session was hung up, and may still be writing. */
  private boolean hangingUp;

  /** Opens the line. Throws {@link LineFailure}. */
  PortLink(LineAddress address, Device device, Setup.FarEnd far, boolean reconnects) {
    this.far = far;
    this.address = address;
    settings = device.line();
    opening = Lines.rules(address, device, far != Setup.FarEnd.HOST, Speed.MAX);
    abilities = address.abilities();
    terminal = terminalOf(device);
    this.reconnects =
        kind() == LineKind.LOGIN || (reconnects && abilities.end() == Abilities.End.OUTAGE);
    announcer = new LineAnnouncer(this::station, abilities.stream() ? "" : " at " + settings);
    outputs = new ModemOutputs(device);
    handshake =
        new HandshakeWatch(Handshake.of(device).filter(wires -> abilities.signals()).orElse(null));
    obeysDsr = abilities.signals() && device.get(Keys.FLOW) == Keys.Flow.DTR_DSR;
    supervisor =
        new ConnectionSupervisor(
            address,
            this::open,
            this.reconnects,
            device.get(Keys.READER_RUN) != Keys.ReaderRun.NONE,
            new SupervisorListener());
    outbox = supervisor.connection().outbox();
  }

  private TerminalKind terminalOf(Device device) {
    LineRules rules = opening.with(device);
    return new TerminalKind(
        device.get(Keys.TERM),
        device.get(Keys.COLUMNS),
        device.get(Keys.ROWS),
        rules.screen,
        address.isUnix() || (far != Setup.FarEnd.TERMINAL && rules.unix),
        rules.halfDuplex || far == Setup.FarEnd.TERMINAL,
        rules.unix,
        device.get(Keys.BAUD),
        device.get(Keys.TAB_IS_DATA) && device.get(Keys.TAB_COLUMNS) == 0,
        far == Setup.FarEnd.BRIDGED_HOST);
  }

  private Connection open() {
    // On a real port only a few milliseconds of output may queue, so that a DC3 acts quickly. Other
    // lines are written in batches.
    long queued = Math.min(10 * MILLISECOND, timerLateness());
    int capacity = abilities.rate() ? 1 + (int) (queued / settings.characterTime()) : 256;
    Connection fresh =
        new Connection(
            address.open(settings, terminal, outputs.wanted()),
            settings.characterTime(),
            obeysDsr,
            inbox,
            capacity,
            () -> station().wake());
    try {
      tryOn(fresh, outputs::opened);
    } catch (RuntimeException e) {
      fresh.close(false);
      throw e;
    }
    return fresh;
  }

  private interface Order {
    void giveTo(Line line) throws IOException;
  }

  /** Does something to the line. If that fails, the line counts as lost. */
  private static void tryOn(Connection connection, Order order) {
    try {
      order.giveTo(connection.line());
    } catch (IOException e) {
      connection.loss().complete(e);
    }
  }

  private Line line() {
    return supervisor.connection().line();
  }

  private final class SupervisorListener implements ConnectionSupervisor.Listener {
    @Override
    public void signalsChanged(Set<Signal> on) {
      station()
          .post(
              now -> {
                handshake.see(on);
                requireNonNull(inlet).signalsChanged(on);
              });
    }

    @Override
    public void lost(IOException reason) {
      station().post(now -> PortLink.this.lost(reason, now));
    }

    @Override
    public void restored(Connection fresh) {
      String name = address.name();
      station().post(now -> PortLink.this.restored(name, fresh.outbox()));
    }

    @Override
    public void warnings(List<Message> all) {
      announcer.warnOnce(all);
    }

    @Override
    public void refused(Message why) {
      station().warn(Message.of("Still trying: ").and(why));
    }
  }

  private Station<?> station() {
    return requireNonNull(station);
  }

  @Override
  public void start(Inlet newInlet, Station<?> newStation) {
    inlet = newInlet;
    station = newStation;

    announceOnceThere();
    address.caveat().map(Notice::warning).ifPresent(newStation::tell);
    if (abilities.isProcess() && Os.CURRENT != Os.WINDOWS) {
      terminal.doubt().ifPresent(newStation::warn);
    }
    announcer.warnOnce(line().warnings());
    handshake.see(line().signals());
    supervisor.start(newStation);
  }

  private void announceOnceThere() {
    if (!announcer.hasConnected() && line().isEstablished()) {
      announcer.connected(address.name());
    }
  }

  private void lost(IOException reason, long now) {
    // What arrived before the loss is delivered first, so that the gap is reported at the right
    // row.
    long more = now;
    while (more == now) {
      more = deliver(now);
    }
    hangingUp = false;
    if (lingering.hasBegun()) {
      lingering.hostClosed(now);
      return;
    }
    if (!announcer.hasConnected() && !ProcessEnded.neverRan(reason)) {
      announcer.connected(address.name());
    }
    boolean processEnded = reason instanceof ProcessEnded;
    if (processEnded) {
      requireNonNull(inlet).lineEnded();
    } else {
      requireNonNull(inlet).lineChanged(false);
    }
    outbox = null;
    DisconnectReport report = DisconnectReport.of(reason, abilities, reconnects);
    station().fail(report.outcome());
    announcer.disconnected(address.name(), report.text());
    if (!processEnded || (reconnects && !ProcessEnded.neverRan(reason))) {
      announcer.tellDisconnect();
    }
    if (!processEnded && !reconnects) {
      station().exit();
    }
  }

  private void restored(String name, Outbox fresh) {
    outbox = fresh;
    requireNonNull(inlet).lineChanged(true);
    announcer.connected(name);
  }

  @Override
  public long deliver(long now) {
    lastStep = now;

    if (hangingUp) {
      inbox.clear();
      return NEVER;
    }
    Inlet to = requireNonNull(inlet);
    int count = inbox.take(batch, to.room());
    if (count > 0) {
      announceOnceThere();
    }
    to.receiveAll(batch, count, now);
    boolean flushed = inbox.takeMark();
    if (flushed) {
      to.flushed(now);
    }
    lingering.received(count, now);
    return (count > 0 || flushed) && !inbox.isEmpty() ? now : NEVER;
  }

  @Override
  public boolean ready() {
    return outbox != null && handshake.allowsSending() && outbox.hasRoom();
  }

  /**
   * The timer of Windows ticks every 15.6 ms. Elsewhere a program makes up almost nothing, so that
   * it stops soon after DC3. A text makes up more, or a slow computer would leave a fast line idle.
   */
  @Override
  public long timerLateness() {
    return (Os.CURRENT == Os.WINDOWS ? 17 : opening.programs ? 2 : 10) * MILLISECOND;
  }

  @Override
  public int breakKey() {
    return abilities.isProcess() ? ETX : Symbol.BREAK;
  }

  @Override
  public boolean flushAtControlC() {
    return outbox != null && line().flushAtControlC();
  }

  private Optional<TerminalMode> terminalMode() {
    return outbox == null ? Optional.empty() : line().terminalMode();
  }

  @Override
  public boolean takesControlCAsKey() {
    return terminalMode().filter(mode -> !mode.interrupts()).isPresent();
  }

  @Override
  public int eraseKeyOr(int otherwise) {
    return terminalMode().map(mode -> mode.eraseKey().orElse(otherwise)).orElse(otherwise);
  }

  @Override
  public String token() {
    return terminalMode().map(TerminalMode::token).orElse("");
  }

  @Override
  public LineKind kind() {
    return opening.line;
  }

  @Override
  public void hangUp() {
    ProcessEnded reason =
        new ProcessEnded(
            ProcessEnded.How.WELL,
            "the terminal went away or stayed stopped, so its session was ended");
    hangingUp = supervisor.connection().loss().complete(reason) || outbox != null;
    inbox.clear();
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
    lingering.sent();
    unflushed = true;
  }

  @Override
  public long flush() {
    if (unflushed && outbox != null) {
      outbox.wakeWriter();
    }
    unflushed = false;
    if (announcer.hasPendingDisconnect()
        && inbox.isEmpty()
        && station().equipment().status().waiting() == 0) {
      station().farEndFinished();
      announcer.tellDisconnect();
    }
    // Printing may have made room for symbols that had to wait, with nothing else to wake us.
    return requireNonNull(inlet).room() > 0 && !inbox.isEmpty()
        ? 0
        : handshake.tick(lastStep, address.name(), station()::warn);
  }

  @Override
  public void reconfigured(Device device) {
    tryOn(
        supervisor.connection(),
        line -> {
          line.setTerminal(terminalOf(device));
          // The device's settings for RTS and DTR apply to its own line, and not to a bridged
          // host's line.
          if (equals(station().link())) {
            outputs.configure(device, line);
          }
        });
  }

  @Override
  public void requestToSend(boolean on) {
    tryOn(supervisor.connection(), line -> outputs.requestToSend(on, line));
  }

  @Override
  public void runMotor(boolean on) {
    tryOn(supervisor.connection(), line -> outputs.runMotor(on, line));
  }

  @Override
  public String obstacle() {
    return handshake.obstacle();
  }

  @Override
  public String blindSpot() {
    return line().blindSpot();
  }

  @Override
  public boolean awaitsConsent() {
    return outbox == null && address.offersAnother();
  }

  @Override
  public void consent() {
    address.acceptAnother();
  }

  @Override
  public boolean isQuiet() {
    return inbox.isEmpty() && untaken() == 0;
  }

  @Override
  public boolean linger(long now) {
    if (!lingering.hasBegun()) {
      supervisor.reopenNoMore();
      lingering.begin(() -> outbox != null && line().endOutput(), now);
    }
    return lingering.isOver(now);
  }

  @Override
  public void close(boolean exiting) {
    supervisor.stop();
    Connection last = supervisor.connection();
    try {
      last.finishWriting();
    } finally {
      try {
        runMotor(false);
      } finally {
        last.close(exiting);
      }
    }
    announcer.tellDisconnect();
  }
}
