package teleprinter.machine.endpoint;

import static java.util.Objects.requireNonNullElse;
import static teleprinter.ascii.Ascii.DC1;

import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import teleprinter.frame.Signal;
import teleprinter.frame.Symbol;
import teleprinter.machine.Effects;
import teleprinter.machine.Outlet;
import teleprinter.machine.hooks.Listener;
import teleprinter.machine.receive.FlowControl;
import teleprinter.machine.receive.InputHandler;
import teleprinter.machine.receive.LineStatistics;
import teleprinter.machine.receive.Receiver;
import teleprinter.machine.rules.LineRules;
import teleprinter.machine.send.Job;
import teleprinter.machine.send.JobKind;
import teleprinter.machine.send.ProgramRules;
import teleprinter.machine.send.Sender;

/**
 * Our end of a line, which is the same in both roles: a sender, a receiver, and the flow control
 * that links them.
 */
public final class LineEndpoint {
  public final LineStatistics statistics;
  public final FlowControl flow;
  public final Sender sender;
  public final Receiver receiver;
  public final ProgramRules programs;
  private final ProgramCheck received;
  private final InputHandler usual;
  private LineRules rules;
  private boolean up = true;
  private Set<Signal> signals = Set.of();
  private long lastTime;
  private @Nullable Job newestProgram;

  /**
   * Connects the parts.
   *
   * @param open tells whether the role allows anything to be sent
   * @param usual takes what arrives while no job has the line to itself
   * @param controls is told at once of each character that is not a job's data
   */
  public LineEndpoint(
      LineRules rules,
      Outlet outlet,
      BooleanSupplier open,
      InputHandler usual,
      Listener controls,
      Sender.SendListener listener,
      Effects effects) {
    this.rules = rules;
    this.usual = usual;
    statistics = new LineStatistics(rules, effects);
    flow = new FlowControl(outlet::requestToSend);
    receiver = new Receiver(rules, statistics, this::handler, this::bit8IsData, effects);
    receiver.listen((symbol, code, now) -> heard(controls, symbol, code, now));
    sender =
        new Sender(
            outlet,
            rules,
            flow::held,
            () -> open.getAsBoolean() && maySend(),
            (job, symbol, again, now) -> {
              sent(job, symbol, again, now);
              listener.sent(job, symbol, again, now);
            },
            effects);
    programs = new ProgramRules(this::rules, sender.jobs, effects);
    received = new ProgramCheck(this::rules, effects);
  }

  public void configure(LineRules changed) {
    programs.changingTo(changed);
    rules = changed;
    flow.configure(rules);
    sender.configure(rules);
    receiver.configure(rules);
  }

  private void sent(Job job, int symbol, boolean again, long now) {
    if (!again) {
      statistics.sent(symbol, now);
    }
    receiver.sent(symbol, now);
    if (job.kind.has(JobKind.Trait.PROGRAM) && !job.equals(newestProgram)) {
      newestProgram = job;
      received.expectReply();
    }
  }

  private boolean bit8IsData() {
    return received.isReply() && programs.sendsHighBytes();
  }

  public LineRules rules() {
    return rules;
  }

  /**
   * Nothing is sent into an open loop, except flow control: blank tape looks like an open loop, and
   * its reader must still get our DC3.
   */
  private boolean maySend() {
    return (!receiver.isLoopOpen() && !awaitsTest()) || sender.flowControlWaiting() > 0;
  }

  /** While the line is being tested for an echo, only the marker is printed. */
  private boolean awaitsTest() {
    return receiver.filter.holdsOutput()
        && !isTaken()
        && sender.jobs.first(job -> job.kind == JobKind.MARKER && job.hasMore()) == null;
  }

  public InputHandler handler() {
    return requireNonNullElse(takingJob(), usual);
  }

  /** The job that takes what arrives. A command that was stopped takes no more. */
  private @Nullable Job takingJob() {
    Job job = sender.exclusive();
    boolean takes =
        job != null
            && job.kind.turn == JobKind.Turn.EXCLUSIVE
            && !(job.kind == JobKind.COMMAND && job.isStopped());
    return takes ? job : null;
  }

  private void heard(Listener controls, int symbol, int code, long now) {
    if (rules.halfDuplex || symbol == Symbol.BREAK) {
      sender.forgetShift();
    }
    if (handler().takesData()) {
      return;
    }
    if (rules.checksPrograms()) {
      received.heard(
          symbol, rules.bit8IsData ? Symbol.bits(symbol) : code, programs.isUnderWay(), now);
    }
    if (programs.isUnderWay() || received.isReply()) {
      programs.heard(symbol, code, now);
    }
    if (!programs.isDoubtfulDc1(symbol, code)) {
      obey(symbol, code);
      controls.heard(symbol, code, now);
    }
  }

  private void obey(int symbol, int code) {
    sender.received(code);
    if (symbol == Symbol.BREAK && !rules.fromComputer && programs.program() == null) {
      sender.holdForUser();
    } else if (code == DC1 && !rules.binary) {
      sender.releaseBreak();
    }
    flow.received(code);
  }

  /** Whether the line is up, and something is being sent or waits to be. */
  public boolean isBusy() {
    return up && (sender.hasMore() || sender.isInFlight());
  }

  /** Whether a job has the line to itself. */
  public boolean isTaken() {
    return sender.exclusive() != null;
  }

  /** How many symbols can be received, given the room that the usual handler has. */
  public int room(int usualRoom) {
    Job taking = takingJob();
    return Math.max(0, taking == null ? usualRoom : taking.room(usualRoom));
  }

  /** Runs the receiver's timeouts, and returns when to be called again. */
  public long listen(long now) {
    lastTime = now;
    return Math.min(receiver.advance(now), received.advance(now));
  }

  public void lineChanged(boolean isUp) {
    up = isUp;
    sender.lineChanged(up, lastTime);
    if (!up) {
      received.missed("the line was lost");
    }
  }

  public void lineEnded() {
    up = false;
    sender.lineEnded(lastTime);
  }

  public void signalsChanged(Set<Signal> on) {
    signals = on;
  }

  /** A character arrived when there was no room for it. */
  public void lose() {
    statistics.lose();
    received.missed("a character met a full buffer");
  }

  /** Whether a run of printing characters need not be heard one by one. */
  public boolean ignoresText() {
    return !rules.checksPrograms() && sender.ignoresText();
  }

  /** Lifts the far end's DC3, unless that could let a program go. */
  public void releaseDc3() {
    if (!rules.checksPrograms() && programs.program() == null) {
      flow.release();
    }
  }

  public void finish(long now) {
    receiver.finish(now);
    received.finish();
  }

  public boolean isUp() {
    return up;
  }

  public Set<Signal> signals() {
    return signals;
  }
}
