package teleprinter.machine;

import static teleprinter.ascii.Ascii.BS;
import static teleprinter.ascii.Ascii.DC1;
import static teleprinter.ascii.Ascii.DC3;
import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.NEVER;

import java.util.function.IntConsumer;
import teleprinter.code.Code;
import teleprinter.code.ScreenCharset;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.frame.Frame;
import teleprinter.frame.Symbol;
import teleprinter.machine.layout.HostLayout;
import teleprinter.machine.layout.OutputTranslator;
import teleprinter.machine.receive.FlowControl;
import teleprinter.machine.receive.InputHandler;
import teleprinter.machine.receive.InterruptFilter;
import teleprinter.machine.receive.LineStatistics;
import teleprinter.machine.receive.Receiver;

/**
 * Joins the terminal of a {@link Driver} to a host. DC1 and DC3 cross at once in both directions,
 * and all other characters are queued. While a job has the terminal to itself, nothing crosses.
 */
final class Bridge implements Inlet {
  /**
   * After this much silence from the host, held overstrikes or an unfinished escape sequence are
   * sent on.
   */
  private static final long PAUSE = 200 * MILLISECOND;

  final Outlet host;
  private final OutputTranslator paper;
  private HostLayout layout;
  private final TerminalEnd terminal;
  private final Frame frame;
  private final int buffer;
  private final boolean hostFlow;
  private final FlowControl flow;
  private final Receiver receiver;
  private final InterruptFilter output;

  private final Sender sender;
  private final QueueJob fromHost;
  private final QueueJob toHost;

  private boolean hasControls;

  private boolean stoppedByTerminal;
  private boolean owesDc1;
  private boolean hostUp = true;

  /** False while the host is a login whose terminal has gone away. Nothing crosses then. */
  private boolean attended;

  private long lastTime;
  private long pauseAt = NEVER;

  /**
   * {@code toTerminal} is the sender of the terminal's line, and {@code paper} lays out text for
   * that line.
   */
  Bridge(
      Outlet host,
      Device settings,
      Medium medium,
      TerminalEnd terminal,
      Sender toTerminal,
      OutputTranslator paper,
      Effects effects) {
    this.host = host;
    this.terminal = terminal;
    this.paper = paper;
    fromHost =
        toTerminal.add(
            new QueueJob("from the host to the terminal", JobKind.HOST_OUTPUT, this::spell));
    frame = settings.get(Keys.FRAME);
    buffer = settings.get(Keys.BUFFER);
    hostFlow = medium != Medium.STREAM;
    flow = new FlowControl(host::requestToSend);
    flow.configure(settings, !hostFlow, false);
    sender =
        new Sender(
            host,
            new ShiftInserter(settings, false, effects),
            () -> false,
            (job, symbol, now) -> {},
            effects);
    toHost =
        sender.add(
            new QueueJob("from the terminal to the host", JobKind.KEYS, OutputTranslator.EXACT));
    EffectsAdapter events = new EffectsAdapter(effects);
    output = new InterruptFilter(new ToTerminal(), events);
    InputHandler handler = this::fromHost;
    // Only the terminal's line is counted and recorded, so the statistics of the host's line go
    // nowhere.
    receiver =
        new Receiver(
            settings,
            !hostFlow,
            new LineStatistics(frame, EffectsAdapter.NONE),
            () -> handler,
            events);
    configure(settings);
  }

  /** Follows a change of the terminal's device. The host's line keeps its own frame. */
  void configure(Device device) {
    Device ofHost =
        device
            .with(Keys.FRAME, frame)
            .with(Keys.CODE, Keys.Code.ASCII)
            .with(Keys.ECHO, Keys.Echo.NONE);
    if (ScreenCharset.of(device).isEmpty()) {
      ofHost = ofHost.with(Keys.CHARSET, Keys.Charset.ASCII);
    }
    receiver.configure(ofHost, terminal.isBinary(), true, Code.of(device).alphabet());
    output.configure(ofHost, terminal.isBinary());
    layout = HostLayout.of(device, terminal.isBinary(), frame, paper);
    hasControls = Code.of(device).hasDeviceControls();
  }

  /** Hangs a login up if the terminal has gone away. The next user gets nothing of its session. */
  void checkTerminal() {
    boolean wasAttended = attended;
    attended = !host.isLogin() || terminal.isPresent();
    if (attended || !wasAttended) {
      return;
    }
    host.hangUp();
    output.end(lastTime);
    fromHost.sessionEnded();
    toHost.sessionEnded();
    paper.dropped();
    pauseAt = NEVER;
    stoppedByTerminal = false;
    owesDc1 = false;
    terminal.forgetUser();
    configure(terminal.device());
  }

  private void spell(int key, IntConsumer into) {
    layout.put(key, into);
  }

  @Override
  public int room() {
    return attended ? Math.max(0, buffer - fromHost.waiting() - terminal.flowControlWaiting()) : 0;
  }

  @Override
  public void receive(int symbol, long now) {
    receiver.receive(symbol, now);
  }

  private void fromHost(int symbol, int code, long now) {
    if (symbol == Symbol.BREAK) {
      fromHost.offer(symbol);
    } else if (terminal.isBinary()) {
      fromHost.offer(Symbol.bits(symbol));
    } else if (!FlowControl.isControl(code) || layout.isData(symbol)) {
      output.take(symbol, code, now);
    } else if (hasControls) {
      terminal.flowControl(code, now);
    }
  }

  private final class ToTerminal implements InterruptFilter.Sink {
    @Override
    public void take(int symbol, int code, long now) {
      pauseAt =
          layout.admit(symbol, code, fromHost::offer) || pauseAt != NEVER ? now + PAUSE : NEVER;
    }

    @Override
    public void skip(int symbol, int code, long now) {
      layout.skip(code);
    }

    @Override
    public int skipWaiting(long now) {
      layout.dropped();
      return fromHost.clear();
    }

    @Override
    public int waiting() {
      return fromHost.waiting();
    }
  }

  @Override
  public void lineEnded() {
    hostUp = false;
    sender.lineEnded(lastTime);
  }

  @Override
  public void lineChanged(boolean up) {
    hostUp = up;
    sender.lineChanged(up, lastTime);
  }

  /** How much the host has sent that the terminal has not been given. */
  int waitingToPrint() {
    return (int) fromHost.unsent() + output.waiting() + (pauseAt == NEVER ? 0 : 1);
  }

  int waitingForHost() {
    return toHost.waiting() + sender.flowControlWaiting();
  }

  /**
   * Passes a symbol from the terminal to the host: all eight bits in binary mode, and otherwise its
   * code with the host's parity.
   */
  void forward(int symbol, int code, long now) {
    if (!attended) {
      return;
    }
    if (terminal.isBinary()) {
      toHost.offer(symbol == Symbol.BREAK ? symbol : Symbol.bits(symbol));
    } else if (symbol == Symbol.BREAK) {
      int key = host.breakKey();
      toHost.offer(key == Symbol.BREAK ? key : frame.encode(key));
      output.interrupt(key != Symbol.BREAK && host.flushAtControlC(), now);
      endHold(now);
    } else if (!FlowControl.isControl(code)) {
      layout.translateKey(symbol, code, meant -> forwardMeant(meant, now));
    } else if (!layout.keepsFlowControl()) {
      forwardFlowControl(code, now);
    }
  }

  private void forwardFlowControl(int code, long now) {
    // Waiting text is sent first if the host can take it, so that a DC3 at the end of a line of
    // tape stays behind that line.
    sender.run(now);
    sender.sendFlowControl(frame.encode(code), now);
    flow.farEndWasSent(code);
    stoppedByTerminal = code == DC3;
    owesDc1 = false;
  }

  /**
   * An exclusive job consumed a DC1 from the terminal. If the terminal had stopped the host, the
   * host is sent a DC1 when that job ends.
   */
  void missedDc1() {
    owesDc1 = stoppedByTerminal;
  }

  private void forwardMeant(int code, long now) {
    if (output.isInterrupt(code, host::takesControlCAsKey)) {
      output.interrupt(host.flushAtControlC(), now);
    } else if (output.awaitsQuiet()) {
      output.end(now);
    }
    // Terminals differ in which of the two their erase key sends.
    int key = code == BS || code == DEL ? host.eraseKeyOr(code) : code;
    toHost.offer(key > DEL ? key : frame.encode(key));
    if (code == InterruptFilter.CONTROL_C) {
      endHold(now);
    }
  }

  /** An interrupt cancels the terminal's DC3, both for our own sending and at the host. */
  private void endHold(long now) {
    if (!layout.keepsFlowControl()) {
      terminal.release();
    }
    if (stoppedByTerminal) {
      forwardFlowControl(DC1, now);
    }
  }

  @Override
  public void flushed(long now) {
    if (output.awaitsFlush()) {
      receiver.restartText();
      layout.restart();
      output.end(now);
    }
  }

  long advance(long now) {
    lastTime = now;
    if (owesDc1 && !terminal.isTaken()) {
      forwardFlowControl(DC1, now);
    }
    if (now >= pauseAt) {
      pauseAt = NEVER;
      fromHost.offer(HostLayout.PAUSE);
    }
    if (hostFlow && !terminal.isBinary()) {
      flow.level(fromHost.waiting());
    }
    if (flow.owesControl() && host.ready()) {
      sender.sendFlowControl(frame.encode(flow.takeControl()), now);
    }
    long next = Math.min(output.advance(now), sender.run(now));
    return Math.min(Math.min(next, pauseAt), host.isLogin() ? terminal.explainAbsence(now) : NEVER);
  }

  Status.Work work() {
    if (output.waiting() > 0 || pauseAt != NEVER) {
      return Status.Work.BUSY;
    }
    if (toHost.unsent() == 0) {
      return Status.Work.DONE;
    }
    return hostUp ? Status.Work.BUSY : Status.Work.WAITING_FOR_FAR_END;
  }

  Sender sender() {
    return sender;
  }
}
