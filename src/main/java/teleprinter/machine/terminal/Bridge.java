package teleprinter.machine.terminal;

import static teleprinter.ascii.Ascii.BS;
import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.DC1;
import static teleprinter.ascii.Ascii.DC3;
import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.NEVER;

import java.util.function.IntConsumer;
import teleprinter.device.Keys;
import teleprinter.failure.Words;
import teleprinter.frame.Symbol;
import teleprinter.machine.Effects;
import teleprinter.machine.Inlet;
import teleprinter.machine.Notice;
import teleprinter.machine.Outlet;
import teleprinter.machine.Status;
import teleprinter.machine.endpoint.LineEndpoint;
import teleprinter.machine.hooks.PrivateMode;
import teleprinter.machine.layout.HostLayout;
import teleprinter.machine.layout.OutputTranslator;
import teleprinter.machine.receive.FlowControl;
import teleprinter.machine.receive.InputHandler;
import teleprinter.machine.receive.InterruptFilter;
import teleprinter.machine.receive.LineStatistics;
import teleprinter.machine.receive.Receiver;
import teleprinter.machine.rules.LineRules;
import teleprinter.machine.send.JobKind;
import teleprinter.machine.send.QueueJob;
import teleprinter.machine.send.Sender;

/**
 * Joins the terminal of a {@link Driver} to a host. A printer's DC1 and DC3 cross at once in both
 * directions, and all other characters are queued. While a job has the terminal to itself, nothing
 * crosses.
 */
public final class Bridge implements Inlet {
  /**
   * After this much silence from the host, held overstrikes or an unfinished escape sequence are
   * sent on.
   */
  private static final long PAUSE = 200 * MILLISECOND;

  public final Outlet host;
  private final OutputTranslator paper;
  private HostLayout layout;
  private final TerminalEnd terminal;

  /** Our end of the terminal's line. */
  private final LineEndpoint near;

  private final LineRules ofHost;
  private LineRules ofOutput;
  private final FlowControl flow;
  private final Receiver receiver;
  private final InterruptFilter output;

  private final Sender sender;
  private final QueueJob fromHost;
  private final QueueJob toHost;
  private final TypedLine typed;
  final ShellTransfer shell;
  private final Effects effects;

  private boolean stoppedByTerminal;
  private boolean owesDc1;
  private boolean hostUp = true;

  /** False while the host is a login whose terminal has gone away. Nothing crosses then. */
  private boolean attended;

  /** A login session has ended, and the terminal has not had all of its output. */
  private boolean sessionEnded;

  private long heldSince = NEVER;
  private long lastTime;
  private long pauseAt = NEVER;

  /**
   * {@code sender} is that of the host's line, and {@code paper} lays out text for the terminal.
   */
  public Bridge(
      Outlet host,
      LineRules ofHost,
      Sender sender,
      TerminalEnd terminal,
      OutputTranslator paper,
      KeyEcho echo,
      Effects effects) {
    typed = new TypedLine(echo::ringBell, effects);
    this.host = host;
    this.ofHost = ofHost;
    this.terminal = terminal;
    near = terminal.endpoint;
    this.paper = paper;
    fromHost =
        near.sender.add(
            new QueueJob("from the host to the terminal", JobKind.HOST_OUTPUT, this::spell));
    flow = new FlowControl(host::requestToSend);
    flow.configure(ofHost);
    this.sender = sender;
    this.effects = effects;
    toHost =
        sender.add(
            new QueueJob(
                "from the terminal to the host", JobKind.BRIDGED_KEYS, OutputTranslator.EXACT));
    toHost.holdWhile(sender.jobs::haveBegunTransfer);
    output = new InterruptFilter(() -> ofOutput, new ToTerminal(), effects);
    InputHandler handler = this::fromHost;
    // Only the terminal's line is counted and recorded, so the statistics of the host's line go
    // nowhere.
    receiver =
        new Receiver(
            ofHost, new LineStatistics(ofHost, Effects.NONE), () -> handler, () -> false, effects);
    shell =
        new ShellTransfer(
            near,
            host instanceof PrivateMode mode ? mode : () -> "",
            new ForShell(),
            terminal.line::blindSpot,
            effects);
    fromHost.holdWhile(shell::hasTerminal);
    configure(near.rules());
  }

  /** Follows a change of the terminal's rules. */
  public void configure(LineRules rules) {
    ofOutput = rules.forOutputOf(ofHost);
    receiver.configure(ofOutput);
    layout = HostLayout.of(rules, ofOutput, paper);
  }

  /** Hangs a login up if the terminal has gone away. The next user gets nothing of its session. */
  public void checkTerminal() {
    boolean wasAttended = attended;
    attended = !ofHost.hasSessions() || terminal.isPresent();
    if (wasAttended && !attended) {
      hangUp();
    }
  }

  /** A hold must not outlast its session, or the next user's Ctrl-Q would show the rest of that. */
  private long checkHold(long now) {
    sessionEnded &= near.flow.held() || fromHost.waiting() > 0;
    heldSince = sessionEnded && near.flow.held() ? Math.min(heldSince, now) : NEVER;
    if (heldSince == NEVER) {
      return NEVER;
    }
    if (now < heldSince + ScreenHold.EMPTYING_TIME) {
      return heldSince + ScreenHold.EMPTYING_TIME;
    }
    hangUp();
    return now;
  }

  private void hangUp() {
    sessionEnded = false;
    shell.abandon(lastTime);
    host.hangUp();
    output.end(lastTime);
    fromHost.sessionEnded();
    toHost.sessionEnded();
    paper.dropped();
    pauseAt = NEVER;
    stoppedByTerminal = false;
    owesDc1 = false;
    near.receiver.filter.discardHeld();
    near.releaseDc3();
    configure(near.rules());
  }

  private void spell(int key, IntConsumer into) {
    layout.put(key, into);
  }

  @Override
  public int room() {
    return attended
        ? Math.max(
            0,
            ofHost.device.get(Keys.BUFFER) - fromHost.waiting() - near.sender.flowControlWaiting())
        : 0;
  }

  @Override
  public void receive(int symbol, long now) {
    shell.requests.receive(symbol, now, text -> receiver.receive(text, now));
  }

  private final class ForShell implements ShellTransfer.Ends {
    @Override
    public void print(String text, long now) {
      text.chars().forEach(code -> receiver.receive(code, now));
    }

    @Override
    public boolean hasPrinted() {
      return waitingToPrint() == 0;
    }

    @Override
    public boolean isReading() {
      return room() > 0;
    }

    @Override
    public void reply(String line) {
      line.chars().forEach(toHost::offer);
    }
  }

  private void fromHost(int symbol, int code, long now) {
    if (symbol == Symbol.BREAK) {
      fromHost.offer(symbol);
    } else if (near.rules().binary) {
      fromHost.offer(Symbol.bits(symbol));
    } else if (!FlowControl.isControl(code) || near.rules().screen) {
      // To a screen, any byte may be part of a command, so none goes ahead of the others.
      output.take(symbol, code, now);
    } else if (near.rules().deviceControls) {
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
    shell.abandon(lastTime);
    hostUp = false;
    sessionEnded = ofHost.hasSessions();
  }

  @Override
  public void lineChanged(boolean up) {
    hostUp = up;
  }

  /** How much the host has sent that the terminal has not been given. */
  public int waitingToPrint() {
    return (int) fromHost.unsent() + output.waiting() + (pauseAt == NEVER ? 0 : 1);
  }

  /**
   * Keys that wait for a transfer are left out, so that they never keep a BREAK from being read.
   */
  public int waitingForHost() {
    return (sender.jobs.haveBegunTransfer() ? 0 : toHost.waiting()) + sender.flowControlWaiting();
  }

  /**
   * Passes a symbol from the terminal to the host: all eight bits in binary mode, and otherwise its
   * code with the host's parity.
   */
  public void forward(int symbol, int code, long now) {
    if (!attended) {
      return;
    }
    if (shell.takesKeys(now) && symbol == Symbol.BREAK) {
      shell.key(symbol, now);
    } else if (shell.takesKeys(now)) {
      layout.translateKey(symbol, code, key -> shell.key(key, now));
    } else if (near.rules().binary) {
      toHost.offer(symbol == Symbol.BREAK ? symbol : Symbol.bits(symbol));
    } else if (symbol == Symbol.BREAK) {
      int key = host.breakKey();
      if (key != Symbol.BREAK) {
        typed.admits(key);
      }
      toHost.offer(key == Symbol.BREAK ? key : ofHost.frame.encode(key));
      output.interrupt(key != Symbol.BREAK && host.flushAtControlC(), now);
      endHold(now);
    } else if (!FlowControl.isControl(code)) {
      layout.translateKey(symbol, code, meant -> forwardMeant(meant, now));
    } else if (sender.jobs.haveBegunTransfer()) {
      owesDc1 = code == DC1 && stoppedByTerminal;
    } else if (!near.rules().keepsFlowControl()) {
      forwardFlowControl(code, now);
    }
  }

  /** Keys that waited for a transfer were meant for what it would have loaded. */
  public void dropWaitingKeys() {
    int count = toHost.clear();
    if (count > 0) {
      effects.notice(
          Notice.info(
              "Dropped " + Words.count(count, "key") + " that had waited for the transfer."));
    }
  }

  private void forwardFlowControl(int code, long now) {
    // Waiting text is sent first if the host can take it, so that a DC3 at the end of a line of
    // tape stays behind that line.
    sender.run(now);
    sender.sendFlowControl(ofHost.frame.encode(code), now);
    flow.farEndWasSent(code);
    stoppedByTerminal = code == DC3;
    owesDc1 = false;
  }

  /**
   * An exclusive job consumed a DC1 from the terminal. If the terminal had stopped the host, the
   * host is sent a DC1 when that job ends.
   */
  public void missedDc1() {
    owesDc1 = stoppedByTerminal;
  }

  /**
   * A key was dropped on a single loop. If it is surely a RETURN, the line that it spoils is over.
   */
  void keyLost(int code, boolean surelyReturn, long now) {
    typed.lost(code, near.rules().unix, kill -> toHost.offer(ofHost.frame.encode(kill)));
    if (surelyReturn) {
      forward(CR, CR, now);
    }
  }

  private void forwardMeant(int code, long now) {
    if (!typed.admits(code)) {
      return;
    }
    if (output.isInterrupt(code, host::takesControlCAsKey)) {
      output.interrupt(host.flushAtControlC(), now);
    } else if (output.awaitsQuiet()) {
      output.end(now);
    }
    // Terminals differ in which of the two their erase key sends.
    int key = code == BS || code == DEL ? host.eraseKeyOr(code) : code;
    toHost.offer(key > DEL ? key : ofHost.frame.encode(key));
    if (code == InterruptFilter.CONTROL_C) {
      endHold(now);
    }
  }

  /** An interrupt cancels the terminal's DC3, both for our own sending and at the host. */
  private void endHold(long now) {
    if (!near.rules().keepsFlowControl()) {
      near.releaseDc3();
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

  public long advance(long now) {
    lastTime = now;
    if (owesDc1 && !near.isTaken() && !sender.jobs.haveBegunTransfer()) {
      forwardFlowControl(DC1, now);
    }
    if (now >= pauseAt) {
      pauseAt = NEVER;
      fromHost.offer(HostLayout.PAUSE);
    }
    if (!near.rules().binary) {
      flow.level(fromHost.waiting());
    }
    if (flow.owesControl() && host.ready()) {
      sender.sendFlowControl(ofHost.frame.encode(flow.takeControl()), now);
    }
    long next =
        Math.min(
            Math.min(shell.advance(now), checkHold(now)),
            Math.min(output.advance(now), sender.run(now)));
    return Math.min(
        Math.min(next, pauseAt), ofHost.hasSessions() ? terminal.explainAbsence(now) : NEVER);
  }

  public Status.Work work() {
    if (output.waiting() > 0 || pauseAt != NEVER || shell.hasTerminal()) {
      return Status.Work.BUSY;
    }
    if (toHost.unsent() == 0) {
      return Status.Work.DONE;
    }
    return hostUp && !sender.jobs.haveBegunTransfer()
        ? Status.Work.BUSY
        : Status.Work.WAITING_FOR_FAR_END;
  }
}
