package teleprinter.machine;

import static teleprinter.ascii.Ascii.DC1;
import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.ascii.Ascii.SP;
import static teleprinter.frame.Nanos.NEVER;

import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teleprinter.ascii.Ascii;
import teleprinter.code.Code;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.failure.BadInput;
import teleprinter.frame.Signal;
import teleprinter.machine.endpoint.LineEndpoint;
import teleprinter.machine.layout.Overprinter;
import teleprinter.machine.layout.TextLookahead;
import teleprinter.machine.receive.FlowControl;
import teleprinter.machine.rules.LineKind;
import teleprinter.machine.rules.LineRules;
import teleprinter.machine.send.AnswerbackJob;
import teleprinter.machine.send.Job;
import teleprinter.machine.send.JobKind;
import teleprinter.machine.send.JobKind.Trait;
import teleprinter.machine.send.JobKind.Turn;
import teleprinter.machine.send.PunchTapeJob;
import teleprinter.machine.send.QueueJob;
import teleprinter.machine.send.ReadTapeJob;
import teleprinter.machine.send.Sender;
import teleprinter.machine.send.TextJob;
import teleprinter.machine.send.WorkPriority;
import teleprinter.machine.terminal.KeyEcho;
import teleprinter.machine.terminal.MarkerSender;
import teleprinter.machine.terminal.Motor;
import teleprinter.machine.terminal.ScreenHold;
import teleprinter.machine.terminal.TerminalEnd;
import teleprinter.machine.terminal.TerminalTranslator;
import teleprinter.paper.Paper;
import teleprinter.tape.PunchedTape;
import teleprinter.tape.Tape;
import teleprinter.text.CodeSource;

/**
 * Acts as the computer for a physical terminal, which the device describes. The paper shows a copy
 * of what the terminal prints. Not safe for several threads.
 */
public final class Driver extends AbstractEquipment implements Equipment {

  private final TerminalTranslator translator;
  private final LineEndpoint endpoint;
  private final FlowControl flow;
  private final Sender sender;
  final QueueJob keys;
  private final KeyEcho echo;

  private final Motor motor;
  private final ScreenHold hold;
  private final TerminalEnd terminal;

  private PunchedTape receivedTape = new PunchedTape();
  private @Nullable BridgedHost host;

  /**
   * The job that read a tape, if nothing else has been asked for since. That tape may start to move
   * again.
   */
  private @Nullable ReadTapeJob reading;

  public Driver(
      Device device, Speed speed, Medium medium, Paper paper, Outlet outlet, Effects effects) {
    super(new LineRules(device, true, speed, medium, LineKind.of(outlet)), paper, outlet, effects);
    translator = new TerminalTranslator(rules, paper, effects);
    // Noise on the loop while the motor starts may change a five-level printer's shift.
    motor = new Motor(outlet, () -> endpoint().sender.forgetShift());
    endpoint =
        new LineEndpoint(
            rules, outlet, motor::isUpToSpeed, this::typed, this::control, this::sent, effects);
    endpoint.receiver.listen(this::mirror);
    flow = endpoint.flow;
    sender = endpoint.sender;
    keys = sender.add(new QueueJob("that were typed", JobKind.KEYS, translator));
    echo = new KeyEcho(endpoint, translator);
    hold = new ScreenHold(endpoint, effects);
    terminal = new TerminalEnd(endpoint, outlet, effects);
    follow(rules);
  }

  @Override
  void follow(LineRules changed) {
    rules = changed;
    translator.configure(rules);
    motor.configure(rules);
    endpoint.configure(rules);
    if (host != null) {
      host.configure(rules);
    }
    checkTerminal();
  }

  private void checkTerminal() {
    if (host != null) {
      host.bridge.checkTerminal();
    }
  }

  @Override
  public void reconfigure(Device newDevice, long now) {
    follow(rules.with(newDevice));
    effects.reconfigured(newDevice, now);
  }

  private void sent(Job job, int symbol, boolean again, long now) {
    if (again || (job.kind == JobKind.MARKER && rules.code.unshifted(symbol) != Ascii.CR)) {
      return;
    }
    if (rules.halfDuplex) {
      endpoint.receiver.read(symbol);
    }
    if (job.kind.has(Trait.LINE_SPEED)) {
      return;
    }
    if (job.kind.turn == Turn.EXCLUSIVE
        || job.kind == JobKind.MARKER
        || job.kind.has(Trait.PROGRAM)
        || (job.kind.turn == Turn.HOST && rules.binary)) {
      translator.showForeign(symbol, now);
    } else {
      translator.show(symbol, now);
    }
  }

  /**
   * Joins the terminal to a host, whose line has these settings. Returns the inlet for what arrives
   * from the host.
   */
  public Inlet bridgeTo(Outlet line, Device settings, Medium hostMedium) {
    LineRules ofHost = new LineRules(settings, false, Speed.MAX, hostMedium, LineKind.of(line));
    host = new BridgedHost(line, ofHost, terminal, translator, echo, effects);
    host.machine.punch().load(receivedTape);
    endpoint.receiver.filter.bridge(new MarkerSender(endpoint, host.bridge));
    follow(rules.bridgedTo(ofHost));
    return host;
  }

  /**
   * Stops echoing keys. On a line that is looped back, each echo would be echoed again without end.
   */
  public void stopEchoing() {
    echo.stop();
  }

  /** Sends ENQ, and gives the answer as a notice. */
  public void askAnswerback() {
    Code.checkHasWru(device());
    reading = null;
    sender.add(new AnswerbackJob(device()));
  }

  /** Starts the terminal's reader, and puts the rows that arrive on {@link #punched}. */
  public void readTape() {
    reading = startReading();
  }

  ReadTapeJob startReading() {
    checkReadable(device());
    return sender.add(new ReadTapeJob(device(), this::punched, outlet.blindSpot(), effects));
  }

  /** Throws {@link BadInput} if the line would drop track 8 of a tape that is read. */
  public static void checkReadable(Device device) {
    ReadTapeJob.check(device);
  }

  /** Punches a tape on the terminal. Throws {@link BadInput} if that would change a row. */
  public void punchTape(String name, Tape tape) {
    punchTape(name, tape, 0);
  }

  /** As {@link #punchTape(String, Tape)}, from this row, counted from 0. */
  public void punchTape(String name, Tape tape, int firstRow) {
    startPunching(name, tape, firstRow);
  }

  Job startPunching(String name, Tape tape, int firstRow) {
    reading = null;
    checkPunchable(device(), rules.binary, name, tape);
    return sender.add(new PunchTapeJob(rules, name, tape, firstRow, effects));
  }

  /** Throws {@link BadInput} if a device's punch would not give this tape row for row. */
  public static void checkPunchable(Device device, boolean binary, String name, Tape tape) {
    PunchTapeJob.check(device, binary, name, tape);
  }

  @Override
  LineEndpoint endpoint() {
    return endpoint;
  }

  @Override
  public int room() {
    int waiting =
        keys.waiting() + echo.waiting() + (host == null ? 0 : host.bridge.waitingForHost());
    return endpoint.room(device().get(Keys.BUFFER) - waiting);
  }

  @Override
  public void receive(int symbol, long now) {
    if (motor.heard(now)) {
      endpoint.receiver.receive(symbol, now);
      resumeReading(symbol, now);
    } else {
      endpoint.statistics.received(symbol, true, now);
      endpoint.handler().missed(now);
    }
  }

  private void resumeReading(int symbol, long now) {
    if (reading != null && host == null && !endpoint.isTaken()) {
      reading.heardLate(symbol, now).ifPresent(more -> reading = sender.add(more));
    }
  }

  /**
   * While no job has the line to itself, the terminal's characters go to the bridged host, or else
   * are echoed.
   */
  private void typed(int symbol, int code, long now) {
    if (host != null) {
      host.forward(symbol, code, now);
    } else {
      echo.typed(symbol, code);
    }
  }

  private void control(int symbol, int code, long now) {
    if (rules.screen && !rules.binary) {
      hold.heard(symbol, code, now);
    }
    if (rules.binary || !FlowControl.isControl(code)) {
      terminal.heard(code);
    } else if (code == DC1 && host != null && endpoint.isTaken()) {
      host.bridge.missedDc1();
    }
  }

  /** In half duplex the terminal prints its own keys and its own tape. */
  private void mirror(int symbol, int code, long now) {
    if (rules.halfDuplex && (rules.binary || !FlowControl.isControl(code))) {
      // Our copy has a space for each key of a login, since some of those keys are a password.
      boolean secret = rules.keysAreSecret && Ascii.isGraphic(code);
      translator.showForeign(secret ? rules.code.encoder().row(SP) : symbol, now);
    }
  }

  @Override
  public long advance(long now) {
    // The receiver and the bridge run before and after the sender, because each can give the other
    // work: text to print, room for more, or an echo to wait for.
    endpoint.listen(now);
    if (host != null) {
      host.advance(now);
    }
    motor.advance(endpoint.isBusy(), now);
    long next = sender.run(now);
    next = Math.min(next, host == null ? NEVER : host.advance(now));
    next = Math.min(next, Math.min(endpoint.listen(now), hold.advance(now)));
    return Math.min(next, motor.advance(endpoint.isBusy(), now));
  }

  @Override
  public void press(int key) {
    reading = null;
    if (endpoint.programs.admitsKey()) {
      keys.offer(key);
    }
  }

  @Override
  public long keysUnsent() {
    return keys.unsent();
  }

  @Override
  Job startFitted(String name, CodeSource source, Pacing pacing) {
    reading = null;
    TextLookahead ahead =
        new TextLookahead(source, translator.onScrap(), Overprinter.of(device()), rules.code);
    return sender.add(
        new TextJob(name, JobKind.TEXT, ahead, pacing, translator, Overprinter.of(device())));
  }

  @Override
  IntStream lineEnd() {
    return rules.code.lineEnd();
  }

  @Override
  public void setPacing(Pacing pacing) {
    sender.setPacing(pacing);
  }

  @Override
  public void cancel() {
    sender.cancel();
    if (host != null) {
      host.machine.cancel();
    }
  }

  @Override
  public void resume() {
    super.resume();
    if (host != null) {
      host.machine.resume();
    }
  }

  @Override
  public boolean awaitsResume() {
    return super.awaitsResume() || (host != null && host.machine.awaitsResume());
  }

  @Override
  public boolean isMotorOn() {
    return motor.isOn();
  }

  /**
   * We cannot move the terminal's own switches, so only the operations on our side have any effect.
   */
  @Override
  public void operate(Operation operation, long now) {
    if (operation == Operation.BINARY_ON || operation == Operation.BINARY_OFF) {
      follow(rules.withBinary(operation == Operation.BINARY_ON));
    } else if (operation == Operation.OWN_SPEED) {
      follow(rules.atOwnSpeed());
    } else if (operation == Operation.LETTERS && rules.code.hasShifts()) {
      endpoint.receiver.decoder().forceLetters();
      sender.forgetShift();
      keys.offer(DEL);
    } else if (operation == Operation.TEAR_OFF) {
      effects.operated(operation, now);
      paper.tearOff();
    }
  }

  @Override
  public boolean isInFigures() {
    return translator.isInFigures();
  }

  @Override
  public void lineChanged(boolean up) {
    super.lineChanged(up);
    if (up) {
      hold.reconnected();
    } else {
      motor.rest();
      terminal.signalsChanged(Set.of());
    }
    checkTerminal();
  }

  @Override
  public void signalsChanged(Set<Signal> on) {
    super.signalsChanged(on);
    terminal.signalsChanged(on);
    checkTerminal();
  }

  @Override
  public boolean windDown() {
    boolean terminalDone = sender.windDown();
    return (host == null || host.machine.windDown()) && terminalDone;
  }

  @Override
  public void finish(long now) {
    endpoint.finish(now);
    sender.finish(now);
    if (host != null) {
      host.machine.finish(now);
    }
  }

  @Override
  public Status status() {
    Status.Work work =
        WorkPriority.greater(
            sender.work(),
            endpoint.receiver.filter.holding() > 0 ? Status.Work.BUSY : Status.Work.DONE);
    Status own =
        new Status(
            Mode.LINE,
            translator.printedColumn(),
            true,
            rules.binary,
            endpoint.isUp(),
            flow.held(),
            false,
            0,
            sender.unsent(),
            work,
            endpoint.statistics.counters(),
            endpoint.signals(),
            sender.transfer());
    return host == null ? own : host.addedTo(own);
  }

  @Override
  public PunchedTape punched() {
    // There is one tape in the punch, whichever side it comes from.
    return host == null ? receivedTape : host.machine.punched();
  }

  @Override
  public void tearOffTape() {
    receivedTape = new PunchedTape();
    if (host != null) {
      host.machine.tearOffTape();
    }
  }
}
