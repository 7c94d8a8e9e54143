package teleprinter.machine;

import static teleprinter.ascii.Ascii.CR;

import teleprinter.ascii.Ascii;
import teleprinter.code.Code;
import teleprinter.code.KeyMeanings;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.frame.Frame;
import teleprinter.frame.Symbol;
import teleprinter.text.CodeSource;

/**
 * The host that a {@link Driver} joins its terminal to. DC1 and DC3 cross at once in both
 * directions; all else waits its turn.
 */
final class Bridge implements Inlet {
  /** The driver's side of the bridge. */
  interface Terminal {
    boolean isBinary();

    /** A DC1 or DC3 from the host. */
    void flowControl(int code, long now);

    /** How many of those the terminal's line has yet to take. */
    int flowControlWaiting();
  }

  private final Outlet host;
  private final Terminal terminal;
  private final Frame frame;
  private final int buffer;
  private final boolean hostFlow;
  private final FlowControl flow;
  private final HostOutput output;
  private final LineEnds lineEnds = new LineEnds();

  private final Sender sender;
  private final QueueJob fromHost;
  private final QueueJob toHost;
  private KeyMeanings keys;
  private boolean hasControls;
  private boolean returnFeeds;
  private boolean hostUp = true;
  private long lastTime;

  /** {@code fromHost} is the job that prints on the terminal. */
  Bridge(
      Outlet host,
      Device settings,
      Medium medium,
      Terminal terminal,
      QueueJob fromHost,
      Effects effects) {
    this.host = host;
    this.terminal = terminal;
    this.fromHost = fromHost;
    frame = settings.get(Keys.FRAME);
    buffer = settings.get(Keys.BUFFER);
    hostFlow = medium != Medium.STREAM;
    flow = new FlowControl(host);
    flow.configure(settings, medium, false);
    sender =
        new Sender(
            host,
            Timing.UNLIMITED,
            new Shifts(settings, false, effects),
            () -> false,
            (turn, symbol, now) -> {},
            effects);
    toHost =
        sender.add(new QueueJob("from the terminal to the host", Job.Turn.KEYS, Speller.EXACT));
    output = new HostOutput(settings, medium, new ToTerminal(), effects);
    configure(settings);
  }

  /** Follows a change of the terminal's device. The host's line keeps its own frame. */
  void configure(Device device) {
    output.configure(device.with(Keys.FRAME, frame));
    Code code = Code.of(device);
    keys = code.keysToHost(device.get(Keys.HOST) == Keys.Host.UNIX && !device.get(Keys.LOWER_CASE));
    hasControls = code.hasDeviceControls();
    returnFeeds = device.get(Keys.RECEIVED_CR) == Keys.ReceivedCr.NEWLINE;
  }

  @Override
  public int room() {
    return Math.max(0, buffer - fromHost.waiting() - terminal.flowControlWaiting());
  }

  @Override
  public void receive(int symbol, long now) {
    if (symbol == Symbol.BREAK) {
      fromHost.offer(symbol);
    } else if (terminal.isBinary()) {
      fromHost.offer(Symbol.bits(symbol));
    } else {
      output.receive(symbol, now);
    }
  }

  private final class ToTerminal implements HostOutput.Sink {
    @Override
    public void print(int symbol, long now) {
      int code = Ascii.code(symbol);
      if (FlowControl.isControl(code)) {
        if (hasControls) {
          terminal.flowControl(code, now);
        }
      } else if (!returnFeeds) {
        fromHost.offer(code);
      } else if (!lineEnds.isSpent(code)) {
        fromHost.offer(code == CR ? CodeSource.LINE_END : code);
      }
    }

    @Override
    public void skip(int symbol) {
      // The terminal's punch is fed only through its printer.
    }

    @Override
    public int skipWaiting(long now) {
      return fromHost.clear();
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
    return (int) fromHost.unsent() + output.waiting();
  }

  int waitingForHost() {
    return toHost.waiting() + sender.flowControlWaiting();
  }

  /**
   * Passes on a symbol from the terminal: whole if it is binary, else its code with the host's
   * parity.
   */
  void forward(int symbol, long now) {
    if (symbol == Symbol.BREAK) {
      toHost.offer(symbol);
    } else if (terminal.isBinary()) {
      toHost.offer(Symbol.bits(symbol));
    } else if (FlowControl.isControl(Ascii.code(symbol))) {
      // It passes only what the host cannot take now, so a line keeps its DC3 at its end.
      sender.run(now);
      sender.sendFlowControl(frame.encode(symbol), now);
      flow.farEndWasSent(Ascii.code(symbol));
    } else {
      keys.put(Ascii.code(symbol), code -> forwardMeant(code, now));
    }
  }

  private void forwardMeant(int code, long now) {
    toHost.offer(frame.encode(code));
    output.sent(code, now);
  }

  long advance(long now) {
    lastTime = now;
    if (hostFlow && !terminal.isBinary()) {
      flow.level(fromHost.waiting());
    }
    if (flow.owesControl() && host.ready()) {
      sender.sendFlowControl(frame.encode(flow.takeControl()), now);
    }
    return Math.min(output.advance(now), sender.run(now));
  }

  Status.Work work() {
    if (output.waiting() > 0) {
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
