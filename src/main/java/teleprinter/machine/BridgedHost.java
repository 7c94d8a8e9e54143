package teleprinter.machine;

import java.util.HashSet;
import java.util.Set;
import teleprinter.advice.Message;
import teleprinter.ascii.Ascii;
import teleprinter.frame.Signal;
import teleprinter.frame.Symbol;
import teleprinter.machine.hooks.HostSide;
import teleprinter.machine.layout.OutputTranslator;
import teleprinter.machine.receive.FlowControl;
import teleprinter.machine.rules.LineRules;
import teleprinter.machine.terminal.Bridge;
import teleprinter.machine.terminal.KeyEcho;
import teleprinter.machine.terminal.TerminalEnd;
import teleprinter.paper.Paper;

/**
 * Shares a host's line between the terminal's {@link Bridge} and a {@link Machine} of our own,
 * whose reader and punch work toward the host.
 */
final class BridgedHost implements HostSide {
  final Machine machine;
  final Bridge bridge;
  private final Effects effects;
  private final TransferEcho echo = new TransferEcho();

  /** The bridge and the machine both read the host's output, and must not both remark on it. */
  private final Set<String> remarks = new HashSet<>();

  private boolean receiving;
  private boolean chosen;
  private boolean toldOfKeys;
  private boolean isScreen;

  BridgedHost(
      Outlet host,
      LineRules ofHost,
      TerminalEnd terminal,
      OutputTranslator paper,
      KeyEcho keyEcho,
      Effects effects) {
    this.effects = effects;
    Effects passed = new Passed();
    machine = new Machine(ofHost.device, Speed.MAX, ofHost.medium, new Paper(), host, passed);
    bridge = new Bridge(host, ofHost, machine.sender(), terminal, paper, keyEcho, passed);
  }

  /** Follows a change of the terminal's rules. */
  void configure(LineRules rules) {
    isScreen = rules.screen;
    bridge.configure(rules);
    machine.follow(rules.towardHost(machine.rules));
  }

  @Override
  public Equipment equipment() {
    return machine;
  }

  @Override
  public boolean isChosen() {
    return chosen;
  }

  @Override
  public void choose(boolean host) {
    chosen = host;
  }

  private boolean isTransferring() {
    return machine.sender().jobs.haveBegunTransfer();
  }

  /** A transfer that has begun is finished, whichever side is chosen meanwhile. */
  boolean isInUse() {
    return chosen || isTransferring() || machine.punch().isOn();
  }

  @Override
  public int room() {
    return isInUse() ? Math.min(bridge.room(), machine.room()) : bridge.room();
  }

  @Override
  public void receive(int symbol, long now) {
    boolean hidden = hides(symbol);
    receiving = true;
    if (isInUse()) {
      machine.receive(symbol, now);
      machine.printing.catchUp(now);
    }
    if (!hidden) {
      bridge.receive(symbol, now);
    }
    receiving = false;
    remarks.clear();
  }

  /** Whether the terminal is spared a symbol from the host. */
  private boolean hides(int symbol) {
    // A program may greet us while its trailer is still being read.
    boolean loading = machine.rules.binary && isTransferring() && machine.reader().hasDataLeft();
    if (echo.takes(symbol, !loading) || loading) {
      return true;
    }
    // To a screen, DC1 and DC3 may be part of a command.
    boolean worksOurReader =
        FlowControl.isControl(Ascii.code(symbol)) && (!isScreen || isTransferring());
    return isInUse()
        && (worksOurReader
            || !machine.printing.selector.isPrinting()
            || (machine.rules.binary && machine.punch().isOn()));
  }

  /** Takes a character from the terminal. While a transfer is under way, BREAK stops that. */
  void forward(int symbol, int code, long now) {
    boolean transferring = isTransferring();
    if (transferring && symbol == Symbol.BREAK) {
      // Otherwise the host's next DC1 would start the tape again.
      machine.reader().free();
      machine.cancel();
      bridge.dropWaitingKeys();
      return;
    }
    if (transferring && !toldOfKeys && !FlowControl.isControl(code)) {
      effects.notice(
          Notice.info("The terminal's keys wait until the transfer has ended. BREAK stops it."));
    }
    toldOfKeys = transferring;
    bridge.forward(symbol, code, now);
  }

  long advance(long now) {
    // Nobody reads the machine's own paper.
    machine.paper.tearOff();
    long next = bridge.advance(now);
    return Math.min(next, machine.advance(now));
  }

  /** The terminal's status, with what is under way toward the host. */
  Status addedTo(Status own) {
    Status ours = machine.status();
    Status.Work work = own.work() == Status.Work.DONE ? bridge.work() : own.work();
    return new Status(
        own.mode(),
        own.column(),
        own.printing(),
        own.binary(),
        own.lineUp(),
        own.held() || (ours.held() && ours.transfer() != null),
        own.holdingFarEnd(),
        bridge.waitingToPrint(),
        own.unsent() + ours.unsent(),
        !isInUse()
                || ours.work() == Status.Work.DONE
                || (work == Status.Work.BUSY && ours.work() != Status.Work.WAITING_FOR_USER)
            ? work
            : ours.work(),
        own.counters(),
        own.signals(),
        own.transfer() == null ? ours.transfer() : own.transfer());
  }

  @Override
  public void flushed(long now) {
    bridge.flushed(now);
  }

  @Override
  public void lineChanged(boolean up) {
    bridge.lineChanged(up);
    machine.lineChanged(up);
  }

  @Override
  public void lineEnded() {
    bridge.lineEnded();
    machine.lineEnded();
  }

  @Override
  public void signalsChanged(Set<Signal> on) {
    machine.signalsChanged(on);
  }

  /** Only the terminal's line is counted, recorded and copied onto our paper. */
  private final class Passed implements Effects {
    @Override
    public void sent(int symbol, long now) {
      if (machine.rules.binary && isTransferring() && !machine.endpoint().isTaken()) {
        echo.sent(symbol);
      }
    }

    @Override
    public void moved(Motion motion) {
      if (motion == Motion.READ || motion == Motion.PUNCH) {
        effects.moved(motion);
      }
    }

    @Override
    public void ended(JobResult result) {
      effects.ended(result);
    }

    @Override
    public void notice(Notice notice) {
      effects.notice(notice);
    }

    @Override
    public void advise(Notice.Kind kind, Message message) {
      if (!receiving || remarks.add(message.toString())) {
        effects.advise(kind, message);
      }
    }
  }
}
