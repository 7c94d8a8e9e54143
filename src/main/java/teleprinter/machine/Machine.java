package teleprinter.machine;

import static teleprinter.ascii.Ascii.ENQ;
import static teleprinter.ascii.Ascii.SP;
import static teleprinter.frame.Nanos.NEVER;

import java.util.Set;
import teleprinter.ascii.Ascii;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.failure.BadInput;
import teleprinter.failure.Words;
import teleprinter.frame.Frame;
import teleprinter.frame.Signal;
import teleprinter.frame.Symbol;
import teleprinter.paper.Paper;
import teleprinter.tape.PunchedTape;
import teleprinter.tape.Tape;
import teleprinter.text.CodeSource;

/**
 * A teleprinter at the end of a line. DC1 and DC3 act as they arrive, however much waits to print;
 * every other control acts when its turn to print comes. Not safe for several threads.
 */
public final class Machine implements Equipment {
  /** Marks a waiting symbol that came from our own keyboard or reader. */
  private static final int OWN = 0x400;

  private final Speed speed;
  private final Medium medium;
  private final Paper paper;
  private final Outlet outlet;
  private final Effects effects;
  private final TypingUnit typing;
  private final Printer printer = new Printer(this::select);
  private final FlowControl flow;
  private final LineStatistics statistics;
  private final TapeReader reader;
  private final TapePunch punch;
  private final Transmitter transmitter;

  private Device device;
  private Frame frame;
  private int bufferSize;
  private boolean substitutes;
  private boolean halfDuplex;
  private Mode mode = Mode.LINE;
  private boolean printing = true;
  private boolean binary;
  private boolean lineUp = true;
  private boolean heldThroughOutage;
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
    typing = new TypingUnit(device, paper, effects);
    flow = new FlowControl(outlet);
    statistics = new LineStatistics(frame, effects);
    reader = new TapeReader(effects);
    punch = new TapePunch(effects);
    transmitter =
        new Transmitter(
            device, Timing.of(device, speed, medium), reader, new Distributor(), effects);
    configure();
  }

  /** Changes the machine while it runs. The line keeps the settings that it was opened with. */
  public void reconfigure(Device newDevice, long now) {
    printer.run(now);
    device = newDevice;
    configure();
    effects.reconfigured(device, now);
  }

  private void configure() {
    Timing timing = Timing.of(device, speed, medium);
    frame = device.get(Keys.FRAME);
    bufferSize = device.get(Keys.BUFFER);
    substitutes = device.get(Keys.PARITY_ERRORS) == Keys.ParityErrors.SUBSTITUTE;
    halfDuplex = device.get(Keys.DUPLEX) == Keys.Duplex.HALF;
    typing.configure(device);
    printer.configure(device, timing.print());
    flow.configure(device, medium, binary);
    statistics.configure(frame);
    reader.configure(device);
    punch.configure(device);
    transmitter.configure(device, timing);
  }

  @Override
  public int room() {
    return Math.max(0, bufferSize - printer.waiting());
  }

  @Override
  public void receive(int symbol, long now) {
    printer.run(now);
    statistics.received(symbol, binary, now);
    int code = Ascii.code(symbol);
    transmitter.text(Mode.LINE).received(code);
    if (code < SP && !binary) {
      flow.received(code);
      if (mode == Mode.LINE) {
        reader.control(code, now);
      }
    }
    if (room() > 0) {
      printer.add(symbol, false, now);
    } else {
      statistics.lose();
    }
  }

  /** Gives the printer a symbol from our own side. The machine does so in LOCAL and half duplex. */
  public void copyToPrinter(int symbol, long now) {
    printer.run(now);
    effects.copied(symbol, now);
    if (!binary) {
      reader.control(Ascii.code(symbol), now);
    }
    printer.add(symbol | OWN, mode == Mode.LOCAL, now);
  }

  private int select(int symbol, long time) {
    if ((symbol & Symbol.BREAK) != 0) {
      effects.moved(Motion.CHATTER);
      return 0;
    }
    int code = Ascii.code(symbol);
    int before = typing.column();
    punch.copy(symbol, binary);
    // In half duplex, our own WRU asks who the far end is.
    if (code == ENQ && !binary && ((symbol & OWN) == 0 || mode == Mode.LOCAL)) {
      transmitter.answer(device);
    }
    if (!printing) {
      return 0;
    }
    if (substitutes && (Symbol.isDamaged(symbol) || (!binary && frame.hasParityError(symbol)))) {
      typing.substitute(time);
    } else {
      typing.execute(code, time);
    }
    return Math.max(0, before - typing.column());
  }

  @Override
  public long advance(long now) {
    printer.run(now);
    flow.level(printer.waiting());
    if (flow.owesControl() && outlet.ready()) {
      transmitter.yieldWire(now);
      send(frame.encode(flow.takeControl()), now);
    }
    long sendAt =
        mode == Mode.OFF ? NEVER : transmitter.run(mode, mode == Mode.LINE && flow.held(), now);
    return Math.min(sendAt, printer.deadline());
  }

  private void send(int symbol, long now) {
    outlet.send(symbol, now);
    statistics.sent(symbol, now);
  }

  private final class Distributor implements Transmitter.Distributor {
    @Override
    public boolean ready() {
      return mode == Mode.LOCAL || (outlet.ready() && (!halfDuplex || room() > 0));
    }

    @Override
    public void distribute(int symbol, long now) {
      if (mode == Mode.LINE) {
        send(symbol, now);
      }
      if (mode == Mode.LOCAL || halfDuplex) {
        copyToPrinter(symbol, now);
      }
    }
  }

  @Override
  public void press(int key) {
    if (mode != Mode.OFF) {
      transmitter.press(key);
    }
  }

  /** The HERE IS key: sends the answerback. */
  public void hereIs() {
    if (mode != Mode.OFF) {
      transmitter.answer(device);
    }
  }

  @Override
  public void sendText(String name, CodeSource text, Pacing pacing) {
    transmitter.text(mode).add(name, text, pacing);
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
    transmitter.cancel();
    if (reader.lever() != TapeReader.Lever.FREE) {
      reader.setLever(TapeReader.Lever.STOP);
    }
  }

  @Override
  public void resume() {
    flow.release();
    heldThroughOutage = false;
    transmitter.text(mode).release();
    if (reader.work() != Status.Work.DONE) {
      reader.setLever(TapeReader.Lever.START);
    }
  }

  @Override
  public void operate(Operation operation, long now) {
    printer.run(now);
    effects.operated(operation, now);
    switch (operation) {
      case LINE -> switchTo(Mode.LINE, now);
      case OFF -> switchTo(Mode.OFF, now);
      case LOCAL -> switchTo(Mode.LOCAL, now);
      case PRINTING_ON, PRINTING_OFF -> printing = operation == Operation.PRINTING_ON;
      case BINARY_ON, BINARY_OFF -> {
        binary = operation == Operation.BINARY_ON;
        configure();
      }
      case CATCH_UP -> printer.catchUp(now);
      case TEAR_OFF -> paper.tearOff();
    }
  }

  private void switchTo(Mode newMode, long now) {
    // A running tape would otherwise go on to a different destination.
    if (newMode != mode && reader.lever() == TapeReader.Lever.START) {
      reader.setLever(TapeReader.Lever.STOP);
    }
    printer.switchTo(newMode, now);
    mode = newMode;
  }

  @Override
  public void lineChanged(boolean up) {
    lineUp = up;
    if (!up && mode == Mode.LINE) {
      reader.interrupt();
    }
    heldThroughOutage = flow.held();
  }

  @Override
  public void signalsChanged(Set<Signal> on) {
    signals = on;
    reader.signalsChanged(on);
  }

  @Override
  public void finish(long now) {
    long unsent = status().unsent();
    if (unsent > 0) {
      effects.notice(
          Notice.warning(Words.count(unsent, "character") + " of text remained unsent."));
    }
    reader.report();
    statistics.report();
    if (flow.toldToStop()) {
      effects.notice(
          Notice.info("The far end is still held by our DC3. Next time, Ctrl-Q lets it go on."));
    }
    operate(Operation.CATCH_UP, now);
    transmitter.cancel();
  }

  @Override
  public Status status() {
    return new Status(
        mode,
        typing.column(),
        printing,
        binary,
        lineUp,
        flow.held(),
        flow.holdingFarEnd(),
        printer.waiting(),
        transmitter.keysWaiting() + transmitter.text(mode).unsent(),
        work(),
        statistics.counters(),
        signals,
        transmitter.transfer(mode));
  }

  private Status.Work work() {
    TextFeed text = transmitter.text(mode);
    boolean textHeld =
        !text.isEmpty() && ((mode == Mode.LINE && flow.held()) || text.awaitsPrompt());
    if (reader.work() == Status.Work.WAITING_FOR_USER || (textHeld && heldThroughOutage)) {
      return Status.Work.WAITING_FOR_USER;
    }
    if (printer.deadline() != NEVER
        || transmitter.keysWaiting() > 0
        || flow.owesControl()
        || (!text.isEmpty() && !textHeld)) {
      return Status.Work.BUSY;
    }
    return textHeld && reader.work() != Status.Work.BUSY
        ? Status.Work.WAITING_FOR_FAR_END
        : reader.work();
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
