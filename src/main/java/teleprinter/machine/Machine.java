package teleprinter.machine;

import static teleprinter.ascii.Ascii.NUL;
import static teleprinter.ascii.Ascii.SP;
import static teleprinter.frame.Nanos.NEVER;

import java.util.Set;
import java.util.stream.IntStream;
import teleprinter.code.Decoder;
import teleprinter.code.KeyMeanings;
import teleprinter.device.Device;
import teleprinter.failure.BadInput;
import teleprinter.frame.Signal;
import teleprinter.frame.Symbol;
import teleprinter.frame.flags.SymbolFlags;
import teleprinter.machine.endpoint.LineEndpoint;
import teleprinter.machine.layout.Keyboard;
import teleprinter.machine.layout.TextLookahead;
import teleprinter.machine.mechanism.Selector;
import teleprinter.machine.receive.FlowControl;
import teleprinter.machine.rules.LineKind;
import teleprinter.machine.rules.LineRules;
import teleprinter.machine.send.Job;
import teleprinter.machine.send.JobKind;
import teleprinter.machine.send.JobKind.Trait;
import teleprinter.machine.send.JobKind.Turn;
import teleprinter.machine.send.Sender;
import teleprinter.machine.send.TextJob;
import teleprinter.machine.send.WorkPriority;
import teleprinter.paper.Paper;
import teleprinter.tape.PunchedTape;
import teleprinter.tape.Tape;
import teleprinter.text.CodeSource;

/**
 * A teleprinter at the end of a line. DC1 and DC3 act as they arrive, however much waits to print;
 * every other control acts when its turn to print comes. Not safe for several threads.
 */
public final class Machine extends AbstractEquipment implements Equipment {

  private final LineEndpoint endpoint;
  final PrintPath printing;

  private final FlowControl flow;

  private final TapeReader reader;
  private final TapePunch punch;
  private final Keyboard keyboard;
  private final SendPath onLine;
  private final SendPath inLocal;

  private KeyMeanings keytops;

  /**
   * In LOCAL the keyboard has its own shift, so that it cannot disturb the characters that wait
   * from the line.
   */
  private Decoder localShift;

  private Mode mode = Mode.LINE;

  /** A machine on no line, which prints at once whatever it receives. */
  public Machine(Device device, Paper paper) {
    this(device, Speed.MAX, Medium.STREAM, paper, Outlet.NOWHERE, Effects.NONE);
  }

  public Machine(
      Device device, Speed speed, Medium medium, Paper paper, Outlet outlet, Effects effects) {
    super(new LineRules(device, false, speed, medium, LineKind.of(outlet)), paper, outlet, effects);
    punch = new TapePunch(this::rules, effects);
    localShift = rules.code.decoder();
    Selector selector = new Selector(rules, paper, punch.input(), this::asked, effects);
    printing =
        new PrintPath(this::rules, selector, this::mayLose, () -> endpoint().lose(), effects);
    endpoint =
        new LineEndpoint(
            rules, outlet, this::maySend, printing, this::control, this::sent, effects);
    flow = endpoint.flow;
    keyboard = new Keyboard(this::rules);
    onLine = new SendPath(endpoint.sender, keyboard);
    inLocal =
        new SendPath(
            new Sender(
                Outlet.NOWHERE,
                rules,
                (job, symbol, again, now) -> copyToPrinter(symbol, now),
                effects),
            keyboard);
    reader = new TapeReader(this::rules, onLine.sender, effects);
    follow(rules);
  }

  @Override
  public void reconfigure(Device newDevice, long now) {
    printing.run(now);
    follow(rules.with(newDevice));
    effects.reconfigured(newDevice, now);
  }

  @Override
  void follow(LineRules changed) {
    rules = changed;
    localShift = localShift.changedTo(rules.code);
    keytops = KeyMeanings.ofKeytops(rules.device);
    printing.selector.configure(rules);
    printing.printer.configure(rules);
    endpoint.configure(rules);
    inLocal.sender.configure(rules);
  }

  @Override
  LineEndpoint endpoint() {
    return endpoint;
  }

  @Override
  public int room() {
    return endpoint.room(printing.room());
  }

  /**
   * Whether a full buffer may lose characters. It may not if one symbol can yield several
   * characters, or some were held back, since the line could not know the room needed.
   */
  private boolean mayLose() {
    return endpoint.receiver.isDirect();
  }

  @Override
  public void receive(int symbol, long now) {
    endpoint.receiver.receive(symbol, now);
  }

  @Override
  public void receiveAll(short[] symbols, int count, long now) {
    for (int at = 0; at < count; ) {
      int run =
          symbols[at] >= SP && endpoint.ignoresText()
              ? printing.printRun(endpoint.receiver, symbols, at, count, now)
              : 0;
      if (run == 0) {
        receive(symbols[at++], now);
      }
      at += run;
    }
  }

  private void control(int symbol, int code, long now) {
    if (code < SP && !rules.binary && mode == Mode.LINE) {
      reader.control(code, now);
    }
  }

  /** Gives the printer a symbol from our own side. The machine does so in LOCAL and half duplex. */
  public void copyToPrinter(int symbol, long now) {
    printing.run(now);
    effects.copied(symbol, now);
    int code = symbol == Symbol.BREAK ? NUL : shift().read(symbol);
    if (!rules.binary) {
      reader.control(code, now);
    }
    printing.printer.add(symbol | SymbolFlags.OWN, code, mode == Mode.LOCAL, now);
  }

  /** For playing a recording: this symbol went to the line, which may change what is printed. */
  public void replaySent(int symbol, long now) {
    endpoint.listen(now);
    endpoint.receiver.sent(symbol, now);

    effects.sent(symbol, now);
  }

  /**
   * Answers a WRU that has reached the printer. Our own WRU, copied in half duplex, is meant for
   * the far end and gets no answer.
   */
  private void asked(int symbol) {
    if ((symbol & SymbolFlags.OWN) == 0 || mode == Mode.LOCAL) {
      side().answer(rules.device);
    }
  }

  @Override
  public long advance(long now) {
    long listenAt = endpoint.listen(now);
    printing.takeKeyOperations(operation -> operate(operation, now));
    printing.run(now);
    flow.level(printing.printer.waiting());

    if (flow.owesControl() && !endpoint.isTaken() && outlet.ready()) {
      onLine.sender.sendFlowControl(rules.frame.encode(flow.takeControl()), now);
    }
    long sendAt = Math.min(run(onLine, Mode.LINE, now), run(inLocal, Mode.LOCAL, now));
    return Math.min(Math.min(listenAt, sendAt), printing.run(now));
  }

  private long run(SendPath side, Mode position, long now) {
    if (mode == position) {
      return side.sender.run(now);
    }
    side.sender.idle(now);
    return NEVER;
  }

  SendPath side() {
    return mode == Mode.LOCAL ? inLocal : onLine;
  }

  /** In half duplex we print what we send, so sending waits while the printer's buffer is full. */
  private boolean maySend() {
    return !rules.halfDuplex || printing.room() > 0 || onLine.sender.flowControlWaiting() > 0;
  }

  private void sent(Job job, int symbol, boolean again, long now) {
    if (!again
        && rules.halfDuplex
        && job.kind.turn != Turn.FLOW
        && !job.kind.has(Trait.LINE_SPEED)) {
      copyToPrinter(symbol, now);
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
  public void press(int key) {
    int meant = key == Symbol.BREAK && mode == Mode.LINE ? outlet.breakKey() : key;
    if (!admitsKey()) {
      return;
    }
    if (mode == Mode.LINE) {
      printing.pressed(meant, outlet);
    }
    side().keys.offer(meant);
  }

  private boolean admitsKey() {
    return mode == Mode.LOCAL || (mode == Mode.LINE && endpoint.programs.admitsKey());
  }

  @Override
  public void flushed(long now) {
    if (printing.interrupts.awaitsFlush()) {
      operate(Operation.INTERRUPT_ENDS, now);
    }
  }

  @Override
  public void pressKeytop(int key) {
    if (mode == Mode.LINE) {
      keytops.put(key, this::press);
    } else {
      press(key);
    }
  }

  /** The HERE IS key: sends the answerback. */
  public void hereIs() {
    if (admitsKey()) {
      side().answer(rules.device);
    }
  }

  @Override
  Job startFitted(String name, CodeSource text, Pacing pacing) {
    printing.pressed(CodeSource.END, outlet);
    TextLookahead ahead = new TextLookahead(text, keyboard, null, rules.code);
    return side().sender.add(new TextJob(name, JobKind.TEXT, ahead, pacing, keyboard, null));
  }

  @Override
  IntStream lineEnd() {
    return keyboard.returnCodes();
  }

  @Override
  Sender sender() {
    return side().sender;
  }

  /** Puts a tape in the reader. Throws {@link BadInput} if the frame would change a row. */
  public void loadTape(String name, Tape tape) {
    tape.checkCarriedBy(rules.device.line(), name);
    reader.load(name, tape, 0);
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
    super.resume();
    reader.resume();
  }

  @Override
  public boolean isInFigures() {
    return shift().isInFigures();
  }

  private Decoder shift() {
    return mode == Mode.LOCAL ? localShift : endpoint.receiver.decoder();
  }

  @Override
  public boolean awaitsResume() {
    return super.awaitsResume() || reader.isBetweenSections();
  }

  @Override
  public void operate(Operation operation, long now) {
    printing.run(now);
    effects.operated(operation, now);
    switch (operation) {
      case LINE -> switchTo(Mode.LINE, now);
      case OFF -> switchTo(Mode.OFF, now);
      case LOCAL -> switchTo(Mode.LOCAL, now);
      case PRINTING_ON, PRINTING_OFF ->
          printing.selector.setPrinting(operation == Operation.PRINTING_ON);
      case BINARY_ON, BINARY_OFF -> follow(rules.withBinary(operation == Operation.BINARY_ON));
      case OWN_SPEED -> follow(rules.atOwnSpeed());
      case CATCH_UP -> printing.catchUp(now);
      case INTERRUPT, INTERRUPT_UNTIL_FLUSH, INTERRUPT_ENDS ->
          printing.interrupt(operation, endpoint.receiver, now);
      case TEAR_OFF -> paper.tearOff();
      case LETTERS -> {
        shift().forceLetters();
        side().sender.forgetShift();
      }
    }
  }

  private void switchTo(Mode newMode, long now) {
    // A running tape would otherwise go on to a different destination.
    if (newMode != mode && reader.lever() == TapeReader.Lever.START) {
      reader.setLever(TapeReader.Lever.STOP);
    }
    printing.printer.switchTo(newMode == Mode.LINE, newMode == Mode.LOCAL, now);
    mode = newMode;
    reader.sendThrough(side().sender);
    side().sender.forgetShift();
  }

  @Override
  public void lineChanged(boolean up) {
    super.lineChanged(up);
    if (!up) {
      punch.lineLost(printing.waiting());
    }
  }

  @Override
  public void signalsChanged(Set<Signal> on) {
    super.signalsChanged(on);
    reader.signalsChanged(on);
  }

  @Override
  public boolean windDown() {
    inLocal.sender.windDown();
    return onLine.sender.windDown() || (mode != Mode.LINE && outlet.untaken() == 0);
  }

  @Override
  public void finish(long now) {
    endpoint.finish(now);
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
        printing.selector.column(),
        printing.selector.isPrinting(),
        rules.binary,
        endpoint.isUp(),
        flow.held(),
        flow.holdingFarEnd(),
        printing.waiting() + endpoint.receiver.filter.holding(),
        side().sender.unsent(),
        work(),
        endpoint.statistics.counters(),
        endpoint.signals(),
        side().sender.transfer());
  }

  private Status.Work work() {
    Status.Work sending =
        WorkPriority.greater(
            side().sender.work(),
            punch.awaitsDc2() ? Status.Work.WAITING_FOR_FAR_END : Status.Work.DONE);
    boolean busy =
        printing.isBusy() || endpoint.receiver.filter.holding() > 0 || flow.owesControl();
    return busy && sending != Status.Work.WAITING_FOR_USER ? Status.Work.BUSY : sending;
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
