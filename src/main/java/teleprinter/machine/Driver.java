package teleprinter.machine;

import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.DC1;
import static teleprinter.ascii.Ascii.DC3;
import static teleprinter.ascii.Ascii.DC4;
import static teleprinter.ascii.Ascii.LF;
import static teleprinter.frame.Nanos.NEVER;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teleprinter.ascii.Ascii;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.failure.BadInput;
import teleprinter.failure.Words;
import teleprinter.frame.Frame;
import teleprinter.frame.Signal;
import teleprinter.frame.Symbol;
import teleprinter.frame.SymbolQueue;
import teleprinter.paper.Paper;
import teleprinter.tape.PunchedTape;
import teleprinter.tape.Tape;
import teleprinter.text.CodeSource;

/**
 * The computer for a physical terminal, which the device describes. The paper mirrors what that
 * prints. Not safe for several threads.
 */
public final class Driver implements Equipment {
  private final Device device;
  private final Speed speed;
  private final Medium medium;
  private final Paper paper;
  private final Outlet outlet;
  private final Effects effects;
  private final Timing timing;
  private final Frame frame;
  private final TypingUnit mirror;
  private final LineStatistics statistics;
  private final FlowControl flow;
  private final Pacer pacer = new Pacer();
  private PunchedTape receivedTape = new PunchedTape();

  /** Our keys and the terminal's, to be printed. Like a machine's keys, they pass a DC3. */
  private final SymbolQueue keys = new SymbolQueue();

  private final Deque<Errand> errands = new ArrayDeque<>();
  private final TextFeed text;

  /** Codes are laid out one at a time, so the formatter always knows where the carriage will be. */
  private final SymbolQueue laidOut = new SymbolQueue();

  private final Formatter formatter;
  private @Nullable Bridge bridge;
  private Set<Signal> signals = Set.of();
  private boolean binary;
  private boolean lineUp = true;
  private boolean echoes = true;
  private boolean interrupted;
  private boolean afterReturn;

  public Driver(
      Device device, Speed speed, Medium medium, Paper paper, Outlet outlet, Effects effects) {
    this.device = device;
    this.speed = speed;
    this.medium = medium;
    this.paper = paper;
    this.outlet = outlet;
    this.effects = effects;
    timing = Timing.of(device, speed, medium);
    frame = device.get(Keys.FRAME);
    mirror = new TypingUnit(device, paper, effects);
    statistics = new LineStatistics(frame, effects);
    flow = new FlowControl(outlet);
    flow.configure(device, medium, false);
    formatter =
        new Formatter(
            device,
            medium == Medium.WIRE
                ? Math.min(timing.send(), device.cycleTime())
                : device.cycleTime(),
            laidOut);
    text =
        new TextFeed(
            device.get(Keys.BACKSPACE)
                ? TextFeed.Typist.plain((code, into) -> into.add(code))
                : new Overprinter(device),
            effects);
  }

  /**
   * Joins the terminal to a host, whose line has these settings. Returns where that line is to
   * deliver.
   */
  public Inlet bridgeTo(Outlet host, Device settings, Medium hostMedium) {
    bridge = new Bridge(host, settings, hostMedium);
    return bridge;
  }

  /** For a line that is looped back, where an echo would be echoed for ever. */
  public void stopEchoing() {
    echoes = false;
  }

  /** Sends ENQ, and gives the answer as a notice. */
  public void askAnswerback() {
    errands.add(new AnswerbackErrand(device, effects));
  }

  /** Runs the terminal's reader onto {@link #punched}. */
  public void readTape() {
    checkReadable(device);
    errands.add(new ReadingErrand(device, this::punched, effects));
  }

  /** Throws {@link BadInput} if the line would drop track 8 of a tape that is read. */
  public static void checkReadable(Device device) {
    if (!device.line().carriesEightBits()) {
      throw new BadInput(
          "this line carries only 7 data bits, so track 8 of the tape would be lost. Use --frame"
              + " 8N2, or 7E2 with parity-by=software.");
    }
  }

  /** Punches a tape on the terminal. Throws {@link BadInput} if that would change a row. */
  public void punchTape(String name, Tape tape) {
    checkPunchable(device, binary, name, tape);
    boolean controlled = device.get(Keys.PUNCH_CONTROL) && !binary;
    if (!controlled && !binary) {
      effects.notice(
          Notice.info(
              "The punch of "
                  + device.name()
                  + " ignores DC2, so it must be on already. If yours obeys DC2 and DC4, add --set"
                  + " punch-control=true."));
    }
    errands.add(new PunchingErrand(name, tape, frame, controlled, effects));
  }

  /** Throws {@link BadInput} if a device's punch would not give this tape row for row. */
  public static void checkPunchable(Device device, boolean binary, String name, Tape tape) {
    tape.checkCarriedBy(device.line(), name);
    if (device.get(Keys.PUNCH_CONTROL)
        && !device.get(Keys.PUNCH_DC4)
        && !binary
        && IntStream.range(0, tape.length()).anyMatch(i -> Ascii.code(tape.row(i)) == DC4)) {
      throw new BadInput(
          name
              + " holds a DC4, which this punch obeys without punching it. Lock the punch on by"
              + " hand, and use --binary.");
    }
  }

  @Override
  public int room() {
    return Math.max(
        0, device.get(Keys.BUFFER) - keys.size() - (bridge == null ? 0 : bridge.unsent()));
  }

  @Override
  public void receive(int symbol, long now) {
    boolean taken = !errands.isEmpty() && errands.element().received(symbol, now);
    statistics.received(symbol, binary || taken, now);
    if (taken) {
      return;
    }
    int code = Ascii.code(symbol);
    if (!binary && device.get(Keys.FLOW) == Keys.Flow.XON_XOFF && (code == DC1 || code == DC3)) {
      flow.received(code);
      return;
    }
    boolean printsItself = device.get(Keys.DUPLEX) == Keys.Duplex.HALF;
    if (printsItself) {
      showUnformatted(symbol, now);
    }
    if (bridge != null) {
      bridge.forward(symbol, binary);
    }
    // While a tape is punched, its ENQ and DC1 rows make the terminal talk; that is no typing.
    else if (!printsItself && symbol != Symbol.BREAK && errands.isEmpty()) {
      echo(code);
    }
  }

  /** RETURN is echoed as a whole line end, so the LINE FEED that people type after it is not. */
  private void echo(int code) {

    if (echoes && Ascii.isForPrinter(code) && !(code == LF && afterReturn)) {
      keys.add(code == CR ? CodeSource.LINE_END : code);
    }
    afterReturn = code == CR;
  }

  @Override
  public long advance(long now) {
    long deadline = transmit(now);
    if (bridge != null) {
      bridge.advance(binary, now);
    }
    return deadline;
  }

  private long transmit(long now) {
    for (int burst = 0; burst < Transmitter.LONGEST_BURST; burst++) {
      if (pacer.next() > now) {
        return due() == NEVER ? NEVER : pacer.next();
      }
      long due = outlet.ready() ? due() : NEVER;
      if (due > now) {
        pacer.rest();
        return due;
      }
      step(now);
    }
    return now;
  }

  private long due() {
    boolean held = flow.held() && keys.isEmpty();
    if (!laidOut.isEmpty()) {
      return held ? NEVER : 0;
    }
    if (!errands.isEmpty()) {
      return flow.held() || interrupted ? NEVER : errands.element().due();
    }
    if (held) {
      return NEVER;
    }
    return !keys.isEmpty() || hostWaiting() > 0 ? 0 : text.due();
  }

  private void step(long now) {
    if (!laidOut.isEmpty()) {
      int symbol = frame.encode(laidOut.remove());
      send(symbol, now);
      show(symbol, now);
    } else if (!errands.isEmpty()) {
      int symbol = errands.element().step(now);
      if (errands.element().isDone()) {
        errands.remove();
      }
      if (symbol >= 0) {
        sendUnformatted(symbol, now);
      }
    } else if (!keys.isEmpty()) {
      layOut(keys.remove(), now);
    } else if (bridge != null && hostWaiting() > 0) {
      int symbol = bridge.fromHost().remove();
      if (symbol == Symbol.BREAK) {
        layOut(symbol, now);
      } else if (binary) {
        sendUnformatted(Symbol.bits(symbol), now);
      } else {
        layOut(Ascii.code(symbol), now);
      }
    } else {
      layOut(text.take(now, timing), now);
    }
  }

  private void layOut(int code, long now) {
    if (code == Symbol.BREAK) {
      sendUnformatted(code, now);
    } else if (code >= 0) {
      formatter.put(code);
    }
  }

  private void sendUnformatted(int symbol, long now) {
    send(symbol, now);
    showUnformatted(symbol, now);
  }

  private void showUnformatted(int symbol, long now) {
    show(symbol, now);
    formatter.carriageIsAt(mirror.column());
  }

  private void send(int symbol, long now) {
    pacer.take(symbol, now, timing);
    outlet.send(symbol, now);
    statistics.sent(symbol, now);
  }

  private void show(int symbol, long now) {
    effects.copied(symbol, now);
    if (symbol == Symbol.BREAK) {
      effects.moved(Motion.CHATTER);
    } else {
      mirror.execute(Ascii.code(symbol), now);
    }
  }

  private int hostWaiting() {
    return bridge == null ? 0 : bridge.fromHost().size();
  }

  @Override
  public void press(int key) {
    keys.add(key);
  }

  @Override
  public void sendText(String name, CodeSource source, Pacing pacing) {
    text.add(name, source, pacing);
  }

  @Override
  public void cancel() {
    text.cancel();
    errands.forEach(Errand::cancel);
    errands.removeIf(Errand::isDone);
    interrupted = false;
  }

  @Override
  public void resume() {
    flow.release();
    interrupted = false;
    text.release();
  }

  /** The terminal's own switches are out of our reach, so only what concerns our side is done. */
  @Override
  public void operate(Operation operation, long now) {
    if (operation == Operation.BINARY_ON || operation == Operation.BINARY_OFF) {
      binary = operation == Operation.BINARY_ON;
      flow.configure(device, medium, binary);
    } else if (operation == Operation.TEAR_OFF) {
      effects.operated(operation, now);
      paper.tearOff();
    }
  }

  @Override
  public void lineChanged(boolean up) {
    lineUp = up;
    interrupted |= !up && (!errands.isEmpty() || flow.held());
  }

  @Override
  public void signalsChanged(Set<Signal> on) {
    signals = on;
  }

  @Override
  public void finish(long now) {
    Status status = status();
    if (status.unsent() > 0) {
      effects.notice(
          Notice.warning(Words.count(status.unsent(), "character") + " remained unsent."));
    }
    if (!errands.isEmpty()) {
      effects.notice(
          Notice.warning(
              "The run ended in the middle of a job, so the terminal's reader or punch may still be"
                  + " on. Stop it by hand."));
    }
    statistics.report();
    text.cancel();
  }

  @Override
  public Status status() {
    Transfer tape = errands.isEmpty() ? null : errands.element().transfer(timing.send());
    long unsent =
        keys.size()
            + laidOut.size()
            + text.unsent()
            + hostWaiting()
            + (tape == null ? 0 : tape.total() - tape.done());
    return new Status(
        Mode.LINE,
        mirror.column(),
        true,
        binary,
        lineUp,
        flow.held(),
        false,
        hostWaiting(),
        unsent,
        work(unsent),
        statistics.counters(),
        signals,
        tape != null ? tape : text.transfer(timing));
  }

  private Status.Work work(long unsent) {
    if (unsent == 0 && errands.isEmpty() && text.isEmpty()) {
      return Status.Work.DONE;
    }
    if (due() != NEVER) {
      return Status.Work.BUSY;
    }
    return interrupted ? Status.Work.WAITING_FOR_USER : Status.Work.WAITING_FOR_FAR_END;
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
    return receivedTape;
  }

  @Override
  public void tearOffTape() {
    receivedTape = new PunchedTape();
  }
}
