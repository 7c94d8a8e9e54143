package teleprinter.machine;

import static java.util.Objects.requireNonNullElse;
import static teleprinter.ascii.Ascii.DC1;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import teleprinter.code.Code;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.frame.Signal;
import teleprinter.frame.Symbol;
import teleprinter.machine.hooks.Listener;
import teleprinter.machine.receive.FlowControl;
import teleprinter.machine.receive.InputHandler;
import teleprinter.machine.receive.LineStatistics;
import teleprinter.machine.receive.Receiver;

/**
 * Our end of a line, which is the same in both roles: a sender, a receiver, and the flow control
 * that links them.
 */
final class LineEndpoint {
  final LineStatistics statistics;
  final FlowControl flow;
  final Sender sender;
  final Receiver receiver;
  final ProgramRules programs;
  private final ProgramCheck received;
  private final Medium medium;
  private final InputHandler usual;
  private final Effects effects;
  private boolean binary;
  private boolean checksPrograms;
  private boolean bit8IsData;
  private boolean halfDuplex;
  private boolean toOperator;
  private boolean up = true;
  private Set<Signal> signals = Set.of();
  private long lastTime;

  /**
   * Connects the parts.
   *
   * @param usual takes what arrives while no job has the line to itself
   * @param controls is told at once of each character that is not a job's data
   */
  LineEndpoint(
      Device device,
      Medium medium,
      Outlet outlet,
      InputHandler usual,
      Listener controls,
      Sender.SendListener listener,
      Effects effects) {
    this.medium = medium;
    this.usual = usual;
    this.effects = effects;
    EffectsAdapter events = new EffectsAdapter(effects);
    statistics = new LineStatistics(device.get(Keys.FRAME), events);
    if (outlet.isLogin()) {
      statistics.hideSent();
    }
    flow = new FlowControl(outlet::requestToSend);
    receiver = new Receiver(device, medium == Medium.STREAM, statistics, this::handler, events);
    receiver.listen((symbol, code, now) -> heard(controls, symbol, code, now));
    sender =
        new Sender(
            new GatedOutlet(outlet, this::maySend),
            new ShiftInserter(device, false, effects),
            flow::held,
            new Sender.SendListener() {
              @Override
              public void sent(Job job, int symbol, long now) {
                statistics.sent(symbol, now);
                receiver.sent(symbol, now);
                listener.sent(job, symbol, now);
              }

              @Override
              public void sentAgain(int symbol, long now) {
                receiver.sent(symbol, now);
              }
            },
            effects);
    programs = new ProgramRules(device, sender.jobs, effects);
    received = new ProgramCheck(device, effects);
  }

  /** {@code toHost} is false when the far end is a terminal. */
  void configure(Device device, Timing timing, boolean newBinary, boolean toHost) {
    binary = newBinary;
    halfDuplex = device.get(Keys.DUPLEX) == Keys.Duplex.HALF;
    toOperator = !toHost || Code.of(device).hasShifts();
    checksPrograms = device.transfersPrograms() && !binary;
    // A stream has eight bits whatever the frame beyond it, so its bit 8 may be parity.
    bit8IsData = device.get(Keys.FRAME).dataBits() == Byte.SIZE && medium != Medium.STREAM;
    programs.configure(device, binary);
    received.configure(device);
    flow.configure(device, medium == Medium.STREAM, binary);
    sender.configure(timing, new ShiftInserter(device, binary, effects));
    receiver.configure(device, binary, toHost, Code.of(device).alphabet());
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
    return receiver.holdsOutput()
        && !isTaken()
        && sender.jobs.first(job -> job.kind == JobKind.MARKER && job.hasMore()) == null;
  }

  InputHandler handler() {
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
    if (halfDuplex || symbol == Symbol.BREAK) {
      sender.forgetShift();
    }
    if (handler().takesData()) {
      return;
    }
    if (programs.isUnderWay()) {
      programs.heard(symbol, code);
    } else if (checksPrograms) {
      received.heard(symbol, bit8IsData ? Symbol.bits(symbol) : code, now);
    }
    if (!programs.isDoubtfulDc1(symbol, code)) {
      obey(symbol, code);
      controls.heard(symbol, code, now);
    }
  }

  private void obey(int symbol, int code) {
    sender.received(code);
    if (toOperator && symbol == Symbol.BREAK && programs.program() == null) {
      sender.holdForUser();
    } else if (code == DC1 && !binary) {
      sender.releaseBreak();
    }
    if (!binary) {
      flow.received(code);
    }
  }

  /** Whether the line is up, and something is being sent or waits to be. */
  boolean isBusy() {
    return up && (sender.hasMore() || sender.isInFlight());
  }

  /** Whether a job has the line to itself. */
  boolean isTaken() {
    return sender.exclusive() != null;
  }

  /** How many symbols can be received, given the room that the usual handler has. */
  int room(int usualRoom) {
    Job taking = takingJob();
    return Math.max(0, taking == null ? usualRoom : taking.room(usualRoom));
  }

  /** Runs the receiver's timeouts, and returns when to be called again. */
  long listen(long now) {
    lastTime = now;
    return Math.min(receiver.advance(now), received.advance(now));
  }

  void lineChanged(boolean isUp) {
    up = isUp;
    sender.lineChanged(up, lastTime);
    if (!up) {
      received.missed("the line was lost");
    }
  }

  void lineEnded() {
    up = false;
    sender.lineEnded(lastTime);
  }

  void signalsChanged(Set<Signal> on) {
    signals = on;
  }

  /** A character arrived when there was no room for it. */
  void lose() {
    statistics.lose();
    received.missed("a character met a full buffer");
  }

  /** Whether a run of printing characters need not be heard one by one. */
  boolean ignoresText() {
    return !checksPrograms && sender.ignoresText();
  }

  /** Lifts the far end's DC3, unless that could let a program go. */
  void releaseDc3() {
    if (!checksPrograms && programs.program() == null) {
      flow.release();
    }
  }

  void finish(long now) {
    receiver.finish(now);
    received.finish();
  }

  boolean isUp() {
    return up;
  }

  boolean isHalfDuplex() {
    return halfDuplex;
  }

  Set<Signal> signals() {
    return signals;
  }

  Counters counters() {
    return new Counters(
        statistics.sentCount(),
        statistics.receivedCount(),
        statistics.errorCount(),
        statistics.breakCount(),
        statistics.lostCount());
  }
}
