package teleprinter.machine;

import static teleprinter.ascii.Ascii.DC3;
import static teleprinter.ascii.Ascii.SP;
import static teleprinter.frame.Nanos.NEVER;

import java.util.Set;
import teleprinter.ascii.Ascii;
import teleprinter.code.Code;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.failure.BadInput;
import teleprinter.frame.Frame;
import teleprinter.frame.Signal;
import teleprinter.paper.Paper;
import teleprinter.tape.PunchedTape;
import teleprinter.tape.Tape;
import teleprinter.text.CodeSource;
import teleprinter.text.host.CapitalsKeyboard;

/**
 * A teleprinter at the end of a line. DC1 and DC3 act as they arrive, however much waits to print;
 * every other control acts when its turn to print comes. Not safe for several threads.
 */
public final class Machine implements Equipment {

  private final Speed speed;
  private final Medium medium;
  private final Paper paper;
  private final Outlet outlet;
  private final Effects effects;
  private final ReceivingSide receiving;
  private final CapitalsKeyboard keytops = new CapitalsKeyboard();
  private final FlowControl flow;
  private final LineStatistics statistics;
  private final TapeReader reader;
  private final TapePunch punch;
  private final Keyboard keyboard;
  private final SendingSide onLine;
  private final SendingSide inLocal;

  private Device device;
  private Frame frame;

  private boolean halfDuplex;
  private Mode mode = Mode.LINE;

  private boolean binary;
  private boolean lineUp = true;
  private long lastTime;
  private Set<Signal> signals = Set.of();

  /** A machine on no line, which prints at once whatever it receives. */
  public Machine(Device device, Paper paper) {
    this(device, Speed.MAX, Medium.STREAM, paper, Outlet.NOWHERE, Effects.NONE);
  }

  public Machine(
      Device device, Speed speed, Medium medium, Paper paper, Outlet outlet, Effects effects) {
    this.device = device;
    this.speed = speed;
    this.medium = medium;
    this.paper = paper;
    this.outlet = outlet;
    this.effects = effects;
    frame = device.get(Keys.FRAME);
    punch = new TapePunch(effects);
    flow = new FlowControl(outlet);
    statistics = new LineStatistics(frame, effects);
    Selector selector = new Selector(device, paper, punch, this::asked, effects);
    receiving = new ReceivingSide(device, medium, selector, statistics, this::arrived, effects);
    keyboard = new Keyboard(device);
    Timing timing = Timing.of(device, speed, medium);
    onLine =
        new SendingSide(
            new Sender(
                new ToLine(),
                timing,
                new Shifts(device, false, effects),
                flow::held,
                this::sent,
                effects),
            keyboard);
    inLocal =
        new SendingSide(
            new Sender(
                Outlet.NOWHERE,
                timing,
                new Shifts(device, false, effects),
                () -> false,
                (turn, symbol, now) -> copyToPrinter(symbol, now),
                effects),
            keyboard);
    reader = new TapeReader(onLine.sender, effects);
    configure();
  }

  @Override
  public void reconfigure(Device newDevice, long now) {
    receiving.run(now);
    device = newDevice;
    configure();
    effects.reconfigured(device, now);
  }

  private void configure() {
    Timing timing = Timing.of(device, speed, medium);
    frame = device.get(Keys.FRAME);

    halfDuplex = device.get(Keys.DUPLEX) == Keys.Duplex.HALF;
    receiving.configure(device, timing.print(), binary);
    flow.configure(device, medium, binary);
    statistics.configure(frame);
    reader.configure(device, binary || !Code.of(device).hasDeviceControls());

    punch.configure(device);
    keyboard.configure(device);
    onLine.sender.configure(timing, new Shifts(device, binary, effects));
    inLocal.sender.configure(timing, new Shifts(device, binary, effects));
  }

  @Override
  public int room() {
    return receiving.room();
  }

  @Override
  public void receive(int symbol, long now) {
    receiving.receive(symbol, now);
  }

  @Override
  public void receiveAll(short[] symbols, int count, long now) {
    for (int at = 0; at < count; ) {
      int run = onLine.sender.ignoresText() ? receiving.receivePlain(symbols, at, count, now) : 0;
      if (run == 0) {
        receiving.receive(symbols[at++], now);
      }
      at += run;
    }
  }

  private void arrived(int code, long now) {
    onLine.sender.received(code);
    if (halfDuplex) {
      onLine.sender.forgetShift();
    }
    if (code < SP && !binary) {
      flow.received(code);
      if (mode == Mode.LINE) {
        reader.control(code, now);
      }
    }
  }

  /** Gives the printer a symbol from our own side. The machine does so in LOCAL and half duplex. */
  public void copyToPrinter(int symbol, long now) {
    receiving.run(now);
    effects.copied(symbol, now);
    if (!binary) {
      reader.control(Ascii.code(symbol), now);
    }
    receiving.printer.add(symbol | Selector.OWN, mode == Mode.LOCAL, now);
  }

  /** For playing a recording: this symbol went to the line, which may change what is printed. */
  public void replaySent(int symbol, long now) {
    receiving.sent(symbol, now);
    effects.sent(symbol, now);
  }

  /** In half duplex, our own WRU asks who the far end is. */
  private void asked(int symbol) {
    if ((symbol & Selector.OWN) == 0 || mode == Mode.LOCAL) {
      side().answer(device);
    }
  }

  @Override
  public long advance(long now) {
    receiving.run(now);
    flow.level(receiving.printer.waiting());
    lastTime = now;
    if (flow.owesControl() && outlet.ready()) {
      onLine.sender.sendFlowControl(frame.encode(flow.takeControl()), now);
    }
    long sendAt = Math.min(run(onLine, Mode.LINE, now), run(inLocal, Mode.LOCAL, now));
    return Math.min(sendAt, receiving.run(now));
  }

  private long run(SendingSide side, Mode position, long now) {
    if (mode == position) {
      return side.sender.run(now);
    }
    side.sender.idle(now);
    return NEVER;
  }

  private SendingSide side() {
    return mode == Mode.LOCAL ? inLocal : onLine;
  }

  private void sent(Job.Turn turn, int symbol, long now) {
    statistics.sent(symbol, now);
    receiving.sent(symbol, now);
    if (halfDuplex && turn != Job.Turn.FLOW) {
      copyToPrinter(symbol, now);
    }
  }

  /** In half duplex, nothing goes that the printer has no room for. */
  private final class ToLine implements Outlet {
    @Override
    public void send(int symbol, long now) {
      outlet.send(symbol, now);
    }

    @Override
    public boolean ready() {
      return outlet.ready()
          && (!halfDuplex || room() > 0 || onLine.sender.flowControlWaiting() > 0);
    }

    @Override
    public int untaken() {
      return outlet.untaken();
    }
  }

  @Override
  public long keysUnsent() {
    return side().keys.unsent();
  }

  @Override
  public void setPacing(Pacing pacing) {
    onLine.sender.setPacing(pacing);
    inLocal.sender.setPacing(pacing);
  }

  @Override
  public void awaitDc1() {
    flow.received(DC3);
  }

  @Override
  public void press(int key) {
    if (mode != Mode.OFF) {
      side().keys.offer(key);
    }
  }

  @Override
  public void pressKeytop(int key) {
    if (device.get(Keys.HOST) == Keys.Host.UNIX
        && !device.get(Keys.LOWER_CASE)
        && mode == Mode.LINE) {
      keytops.put(key, this::press);
    } else {
      press(key);
    }
  }

  /** The HERE IS key: sends the answerback. */
  public void hereIs() {
    if (mode != Mode.OFF) {
      side().answer(device);
    }
  }

  @Override
  public void sendText(String name, CodeSource text, Pacing pacing) {
    side().sender.add(new TextJob(name, text, pacing, keyboard, null));
  }

  /** Puts a tape in the reader. Throws {@link BadInput} if the frame would change a row. */
  public void loadTape(String name, Tape tape) {
    tape.checkCarriedBy(device.line(), name);
    reader.load(name, tape);
  }

  public TapeReader reader() {
    return reader;
  }

  public TapePunch punch() {
    return punch;
  }

  @Override
  public void cancel() {
    onLine.sender.cancel();
    inLocal.sender.cancel();
    if (reader.lever() != TapeReader.Lever.FREE) {
      reader.setLever(TapeReader.Lever.STOP);
    }
  }

  @Override
  public void resume() {
    flow.release();
    side().sender.resume();
    reader.resume();
  }

  @Override
  public boolean isInFigures() {
    return receiving.selector.shift().isInFigures();
  }

  @Override
  public boolean awaitsResume() {
    return Equipment.super.awaitsResume() || reader.isBetweenSections();
  }

  @Override
  public void operate(Operation operation, long now) {
    receiving.run(now);
    effects.operated(operation, now);
    switch (operation) {
      case LINE -> switchTo(Mode.LINE, now);
      case OFF -> switchTo(Mode.OFF, now);
      case LOCAL -> switchTo(Mode.LOCAL, now);
      case PRINTING_ON, PRINTING_OFF ->
          receiving.selector.setPrinting(operation == Operation.PRINTING_ON);
      case BINARY_ON, BINARY_OFF -> {
        binary = operation == Operation.BINARY_ON;
        configure();
      }
      case CATCH_UP -> receiving.catchUp(now);
      case TEAR_OFF -> paper.tearOff();
      case LETTERS -> {
        receiving.forceLetters();
        side().sender.forgetShift();
      }
    }
  }

  private void switchTo(Mode newMode, long now) {
    // A running tape would otherwise go on to a different destination.
    if (newMode != mode && reader.lever() == TapeReader.Lever.START) {
      reader.setLever(TapeReader.Lever.STOP);
    }
    receiving.printer.switchTo(newMode, now);
    mode = newMode;
    reader.sendThrough(side().sender);
    side().sender.forgetShift();
  }

  @Override
  public void lineChanged(boolean up) {
    lineUp = up;
    onLine.sender.lineChanged(up, lastTime);
  }

  @Override
  public void lineEnded() {
    lineUp = false;
    onLine.sender.lineEnded(lastTime);
  }

  @Override
  public void signalsChanged(Set<Signal> on) {
    signals = on;
    reader.signalsChanged(on);
  }

  @Override
  public boolean windDown() {
    inLocal.sender.windDown();
    return onLine.sender.windDown() || (mode != Mode.LINE && outlet.untaken() == 0);
  }

  @Override
  public void finish(long now) {
    statistics.report();
    if (flow.toldToStop()) {
      effects.notice(
          Notice.info("The far end is still held by our DC3. Next time, Ctrl-Q lets it go on."));
    }
    operate(Operation.CATCH_UP, now);
    punch.finish();
    inLocal.sender.finish(now);
    onLine.sender.finish(now);
  }

  @Override
  public Status status() {
    return new Status(
        mode,
        receiving.selector.column(),
        receiving.selector.isPrinting(),
        binary,
        lineUp,
        flow.held(),
        flow.holdingFarEnd(),
        receiving.waiting(),
        side().sender.unsent(),
        work(),
        statistics.counters(),
        signals,
        side().sender.transfer());
  }

  private Status.Work work() {
    Status.Work sending = side().sender.work();
    boolean busy = receiving.isBusy() || flow.owesControl();
    return busy && sending != Status.Work.WAITING_FOR_USER ? Status.Work.BUSY : sending;
  }

  @Override
  public Device device() {
    return device;
  }

  @Override
  public Paper paper() {
    return paper;
  }

  @Override
  public Speed speed() {
    return speed;
  }

  @Override
  public Medium medium() {
    return medium;
  }

  @Override
  public PunchedTape punched() {
    return punch.tape();
  }

  @Override
  public void tearOffTape() {
    punch.tearOff();
  }
}
