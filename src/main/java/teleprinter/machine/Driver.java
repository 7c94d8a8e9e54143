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
import teleprinter.machine.JobKind.Trait;
import teleprinter.machine.JobKind.Turn;
import teleprinter.machine.layout.Overprinter;
import teleprinter.machine.layout.TextLookahead;
import teleprinter.machine.receive.FlowControl;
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
  private @Nullable Bridge bridge;

  /**
   * The job that read a tape, if nothing else has been asked for since. That tape may start to move
   * again.
   */
  private @Nullable ReadTapeJob reading;

  private boolean binary;

  public Driver(
      Device device, Speed speed, Medium medium, Paper paper, Outlet outlet, Effects effects) {
    super(device, speed, medium, paper, outlet, effects);
    Timing timing = Timing.of(device, speed, medium);
    translator = new TerminalTranslator(device, cycle(timing), paper, effects);
    motor = new Motor(outlet, this::motorStarted);
    endpoint =
        new LineEndpoint(
            device,
            medium,
            new GatedOutlet(outlet, motor::isUpToSpeed),
            this::typed,
            this::control,
            this::sent,
            effects);
    endpoint.receiver.listen(this::mirror);
    flow = endpoint.flow;
    sender = endpoint.sender;
    keys = sender.add(new QueueJob("that were typed", JobKind.KEYS, translator));
    echo = new KeyEcho(endpoint, translator);
    hold = new ScreenHold(endpoint, effects);
    terminal = new TerminalEnd(device, endpoint, effects);
    configure();
  }

  /** Noise on the loop while the motor started may have changed a five-level printer's shift. */
  private void motorStarted() {
    sender.forgetShift();
  }

  private void configure() {
    motor.configure(device);
    endpoint.configure(device, Timing.of(device, speed, medium), binary, false);
    terminal.configure(device, binary);
    if (bridge != null) {
      bridge.configure(device);
    }
    checkTerminal();
  }

  private void checkTerminal() {
    if (bridge != null) {
      bridge.checkTerminal();
    }
  }

  /** The least time between characters at the terminal. */
  private long cycle(Timing timing) {
    return medium == Medium.WIRE ? Math.min(timing.send(), device.cycleTime()) : device.cycleTime();
  }

  @Override
  public void reconfigure(Device newDevice, long now) {
    device = newDevice;
    Timing timing = Timing.of(device, speed, medium);
    translator.configure(device, cycle(timing));
    configure();
    effects.reconfigured(device, now);
  }

  private void sent(Job job, int symbol, long now) {
    if (job.kind == JobKind.MARKER) {
      return;
    }
    if (endpoint.isHalfDuplex()) {
      endpoint.receiver.read(symbol);
    }
    if (job.kind.has(Trait.LINE_SPEED)) {
      return;
    }
    if (job.equals(sender.exclusive()) || (job.kind.turn == Turn.HOST && binary)) {
      translator.showForeign(symbol, now);
    } else {
      translator.show(symbol, now);
    }
  }

  /**
   * Joins the terminal to a host, whose line has these settings. Returns the inlet for what arrives
   * from the host.
   */
  public Inlet bridgeTo(Outlet host, Device settings, Medium hostMedium) {
    bridge = new Bridge(host, settings, hostMedium, terminal, sender, translator, effects);
    if (host.isLogin()) {
      endpoint.statistics.hideReceived();
    }
    endpoint.receiver.bridge(new MarkerSender(endpoint, () -> device, echo));
    configure();
    return bridge;
  }

  /**
   * Stops echoing keys. On a line that is looped back, each echo would be echoed again without end.
   */
  public void stopEchoing() {
    echo.stop();
  }

  /** Sends ENQ, and gives the answer as a notice. */
  public void askAnswerback() {
    Code.checkHasWru(device);
    reading = null;
    sender.add(new AnswerbackJob(device));
  }

  /** Starts the terminal's reader, and puts the rows that arrive on {@link #punched}. */
  public void readTape() {
    reading = startReading();
  }

  ReadTapeJob startReading() {
    checkReadable(device);
    return sender.add(new ReadTapeJob(device, this::punched, outlet.blindSpot(), effects));
  }

  /** Throws {@link BadInput} if the line would drop track 8 of a tape that is read. */
  public static void checkReadable(Device device) {
    TerminalTapes.checkReadable(device);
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
    return sender.add(TerminalTapes.punching(device, binary, name, tape, firstRow, effects));
  }

  /** Throws {@link BadInput} if a device's punch would not give this tape row for row. */
  public static void checkPunchable(Device device, boolean binary, String name, Tape tape) {
    TerminalTapes.checkPunchable(device, binary, name, tape);
  }

  @Override
  LineEndpoint endpoint() {
    return endpoint;
  }

  @Override
  public int room() {
    int waiting = keys.waiting() + echo.waiting() + (bridge == null ? 0 : bridge.waitingForHost());
    return endpoint.room(device.get(Keys.BUFFER) - waiting);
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
    if (reading != null && bridge == null && !endpoint.isTaken()) {
      reading.heardLate(symbol, now).ifPresent(more -> reading = sender.add(more));
    }
  }

  /**
   * While no job has the line to itself, the terminal's characters go to the bridged host, or else
   * are echoed.
   */
  private void typed(int symbol, int code, long now) {
    if (bridge != null) {
      bridge.forward(symbol, code, now);
    } else {
      echo.typed(symbol, code, device);
    }
  }

  private void control(int symbol, int code, long now) {
    if (device.get(Keys.SCREEN) && !binary) {
      hold.heard(symbol, code, now);
    }
    if (binary || !FlowControl.isControl(code)) {
      terminal.heard(code);
    } else if (code == DC1 && bridge != null && endpoint.isTaken()) {
      bridge.missedDc1();
    }
  }

  /** In half duplex the terminal prints its own keys and its own tape. */
  private void mirror(int symbol, int code, long now) {
    if (endpoint.isHalfDuplex() && (binary || !FlowControl.isControl(code))) {
      // Our copy has a space for each key of a login, since some of those keys are a password.
      boolean secret = bridge != null && bridge.host.isLogin() && Ascii.isGraphic(code);
      translator.showForeign(secret ? Code.of(device).encoder().row(SP) : symbol, now);
    }
  }

  @Override
  public long advance(long now) {
    // The receiver and the bridge run before and after the sender, because each can give the other
    // work: text to print, room for more, or an echo to wait for.
    endpoint.listen(now);
    if (bridge != null) {
      bridge.advance(now);
    }
    motor.advance(endpoint.isBusy(), now);
    long next = sender.run(now);
    next = Math.min(next, bridge == null ? NEVER : bridge.advance(now));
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
        new TextLookahead(source, translator.onScrap(), Overprinter.of(device), Code.of(device));
    return sender.add(
        new TextJob(name, JobKind.TEXT, ahead, pacing, translator, Overprinter.of(device)));
  }

  @Override
  IntStream lineEnd() {
    return Code.of(device).lineEnd();
  }

  @Override
  public void setPacing(Pacing pacing) {
    sender.setPacing(pacing);
  }

  @Override
  public void cancel() {
    sender.cancel();
  }

  @Override
  public void resume() {
    super.resume();
    if (bridge != null) {
      bridge.host.consent();
    }
  }

  @Override
  public boolean awaitsResume() {
    return super.awaitsResume() || (bridge != null && bridge.host.awaitsConsent());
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
      binary = operation == Operation.BINARY_ON;
      configure();
    } else if (operation == Operation.LETTERS && Code.of(device).hasShifts()) {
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
    return (bridge == null || bridge.sender().windDown()) && terminalDone;
  }

  @Override
  public void finish(long now) {
    endpoint.finish(now);
    sender.finish(now);
    if (bridge != null) {
      bridge.sender().finish(now);
    }
  }

  @Override
  public Status status() {
    Status.Work work =
        WorkPriority.greater(
            sender.work(), endpoint.receiver.holding() > 0 ? Status.Work.BUSY : Status.Work.DONE);
    return new Status(
        Mode.LINE,
        translator.printedColumn(),
        true,
        binary,
        endpoint.isUp(),
        flow.held(),
        false,
        bridge == null ? 0 : bridge.waitingToPrint(),
        sender.unsent() + (bridge == null ? 0 : bridge.sender().unsent()),
        work == Status.Work.DONE && bridge != null ? bridge.work() : work,
        endpoint.counters(),
        endpoint.signals(),
        sender.transfer());
  }

  @Override
  public PunchedTape punched() {
    return receivedTape;
  }

  @Override
  public void tearOffTape() {
    receivedTape = new PunchedTape();
  }
}
