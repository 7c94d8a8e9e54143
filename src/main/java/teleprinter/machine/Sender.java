package teleprinter.machine;

import static java.util.Objects.requireNonNullElse;
import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.NUL;
import static teleprinter.frame.Nanos.NEVER;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.ascii.Ascii;
import teleprinter.machine.layout.OutputTranslator;
import teleprinter.text.CodeSource;

/**
 * Runs the jobs of one line, under the same rules in both roles: whose turn it is, when the next
 * slot comes, what a DC3 holds, and what an outage takes back. A job's position moves only when the
 * line has taken a symbol, and each job's end is reported once.
 */
final class Sender {
  /** Told of each symbol once, as it is first handed to the line. */
  interface SendListener {
    void sent(Job job, int symbol, long now);

    /** A line that went had not taken it. */
    default void sentAgain(int symbol, long now) {}
  }

  /** Unpaced sending stops this often, so that a DC3 is heard. */
  private static final int LONGEST_BURST = 256;

  private final Outlet outlet;
  private final BooleanSupplier held;
  private final SendListener listener;
  private final Effects effects;

  private final JobList jobs;

  private final Deque<PendingSymbol> inFlight = new ArrayDeque<>();
  private final QueueJob flow =
      new QueueJob("of flow control", Job.Turn.FLOW, OutputTranslator.EXACT);
  private final Pacer pacer = new Pacer();
  private final PacingDelays delays = new PacingDelays();
  private Timing timing = Timing.UNLIMITED;
  private ShiftInserter shifts;
  private Pacing pacing = Pacing.NONE;
  private boolean lineUp = true;
  private boolean heldThroughOutage;
  private boolean stoppedByBreak;

  /** The job that is in the middle of a character. */
  private @Nullable Job speaking;

  /** When the job that {@link #choose} last looked for is due. */
  private long soonest;

  /** {@code held} tells whether the far end's DC3 is in force. */
  Sender(
      Outlet outlet,
      ShiftInserter shifts,
      BooleanSupplier held,
      SendListener listener,
      Effects effects) {
    this.outlet = outlet;

    this.shifts = shifts;
    this.held = held;
    this.listener = listener;
    this.effects = effects;
    jobs = new JobList(flow, this::obstacle, effects);
  }

  void configure(Timing newTiming, ShiftInserter newShifts) {
    timing = newTiming;
    shifts = newShifts;
  }

  void forgetShift() {
    shifts.forget();
  }

  /** For the jobs that bring no pacing of their own. */
  void setPacing(Pacing newPacing) {
    pacing = newPacing;
  }

  <J extends Job> J add(J job) {
    jobs.add(job);
    return job;
  }

  /**
   * Sends a DC1 or DC3 ahead of all that waits and through any hold, but not into a job that has
   * the line to itself.
   */
  void sendFlowControl(int symbol, long now) {
    flow.offer(symbol);
    runFlowControl(now);
  }

  int flowControlWaiting() {
    return flow.waiting();
  }

  /** The job that has the terminal to itself, if one has. */
  @Nullable Job exclusive() {
    return jobs.exclusive();
  }

  void received(int code) {
    delays.received(code);
  }

  /** Whether no graphic character that arrives matters to it. */
  boolean ignoresText() {
    return delays.hasNoPrompt() && exclusive() == null;
  }

  boolean awaitsPrompt() {
    return delays.awaitsPrompt();
  }

  /** Does all that is due but the jobs' own sending, as while the switch is elsewhere. */
  void idle(long now) {
    settle(now);
    runFlowControl(now);
    jobs.retire(lineUp);
  }

  /** Sends what is due, and returns when more will be. */
  long run(long now) {
    idle(now);
    heldThroughOutage &= held.getAsBoolean();
    stoppedByBreak = stoppedByBreak && jobs.haveMore();
    long deadline = sendWhatIsDue(now);
    settle(now);
    Job exclusive = exclusive();
    deadline = Math.min(deadline, exclusive == null ? NEVER : exclusive.tick(now));
    // The end of one job may be the start of the next.
    return jobs.retire(lineUp) ? now : deadline;
  }

  private void runFlowControl(long now) {
    while ((flow.isReady() || !flow.outgoing.isEmpty()) && exclusive() == null && outlet.ready()) {
      if (flow.outgoing.isEmpty()) {
        flow.prepare(now);
      }
      // The wire is busy with it, out of turn.
      pacer.delayUntil(Math.max(now, pacer.next()) + timing.wire());
      handOver(flow.outgoing.remove(), now);
    }
  }

  private long sendWhatIsDue(long now) {
    for (int burst = 0; burst < LONGEST_BURST; burst++) {
      Job job = choose(Math.max(now, pacer.next()));
      if (job != null && pacer.next() > now) {
        return pacer.next();
      }
      if (job == null || !outlet.ready()) {
        // On a wire little may queue, so a line that is full for a moment has lost no time yet.
        if (job == null || timing.wire() == 0) {
          pacer.rest();
        }
        return job == null ? soonest : NEVER;
      }
      sendNext(job, now);
    }
    return now;
  }

  private @Nullable Job choose(long time) {
    soonest = NEVER;
    Job.Turn served = Job.Turn.FLOW;
    for (Job job : jobs) {
      if (job.turn == served
          || (job.turn != Job.Turn.EXCLUSIVE && job.isOver() && !JobList.hasFailed(job))) {
        continue;
      }
      long due = due(job);
      if (due <= time) {
        // One character is never broken into, so a key that passes a hold takes its rest along.
        Job first = speaking;
        return first != null && !first.outgoing.isEmpty() && !first.awaitsUser ? first : job;
      }
      soonest = Math.min(soonest, due);
      if (job.turn == Job.Turn.EXCLUSIVE) {
        break;
      }
      served = job.turn;
    }
    return null;
  }

  private boolean awaitsUser(Job job, @Nullable PendingSymbol next) {
    return job.awaitsUser
        || (stoppedByBreak
            && job.isPaced()
            && !(job instanceof QueueJob)
            && (next == null || !next.control));
  }

  private long due(Job job) {
    PendingSymbol next = job.outgoing.peek();
    if (awaitsUser(job, next) || (next == null && (job.stop != null || !job.isReady()))) {
      return NEVER;
    }
    if (!job.isPaced() || (next != null && next.control)) {
      return 0;
    }
    int code = meaning(job, next == null ? job.upcoming() : Ascii.code(next.symbol));
    if (code == CodeSource.END) {
      return 0;
    }
    return job.turn.obeysDc3() && held.getAsBoolean() ? NEVER : delays.due(pacingOf(job), code);
  }

  /** The second CR of a five-level line end is only fill. */
  private int meaning(Job job, int code) {

    return code == CR && job.equals(speaking) && delays.isInLineEnd()
        ? NUL
        : shifts.meaning(job, code);
  }

  private Pacing pacingOf(Job job) {
    return requireNonNullElse(job.ownPacing(), pacing);
  }

  private void sendNext(Job job, long now) {
    if (job.outgoing.isEmpty()) {
      if (job.isPaced()) {
        delays.passed(meaning(job, job.upcoming()));
      }
      job.prepare(now);
    }
    if (job.outgoing.isEmpty()) {
      return;
    }
    PendingSymbol pending = shifts.next(job);
    int code = meaning(job, Ascii.code(pending.symbol));
    speaking = pending.continues ? job : null;
    pacer.take(pending.symbol, now, job.isAtLineSpeed() ? timing.ofLineAlone() : timing);
    if (job.isPaced() && delays.sent(pacingOf(job), code, now, timing.send())) {
      job.lines++;
    }
    handOver(pending, now);
  }

  private void handOver(PendingSymbol pending, long now) {
    inFlight.add(pending);
    pending.job.inFlight++;
    int symbol = shifts.encode(pending);
    outlet.send(symbol, now);
    if (pending.shown) {
      listener.sentAgain(symbol, now);
    } else {
      pending.shown = true;
      listener.sent(pending.job, symbol, now);
    }
  }

  private void settle(long now) {
    int untaken = inFlight.isEmpty() ? 0 : outlet.untaken();
    while (inFlight.size() > untaken) {
      PendingSymbol pending = inFlight.remove();
      pending.job.inFlight--;
      pending.job.taken(pending, now);
    }
  }

  private String obstacle(Job job) {

    if (!lineUp || job.awaitedUser()) {
      return "the line was lost";
    }
    if (stoppedByBreak) {
      return "BREAK had stopped it";
    }
    if (!outlet.obstacle().isEmpty()) {
      return outlet.obstacle();
    }
    if (job.inFlight > 0) {
      return "the line was not taking them";
    }
    if (job.isPaced() && held.getAsBoolean()) {
      return "the far end had not sent DC1 to ask for them";
    }
    return job.isPaced() && delays.awaitsPrompt()
        ? "the prompt had not come"
        : "the run ended first";
  }

  /** What the line had not taken when it went goes back to its jobs. */
  void lineChanged(boolean up, long now) {
    lineUp = up;
    forgetShift();
    if (up) {
      return;
    }
    settle(now);
    while (!inFlight.isEmpty()) {
      PendingSymbol pending = inFlight.removeLast();
      pending.job.inFlight--;
      pending.job.giveBack(pending);
    }
    speaking = null;
    heldThroughOutage = held.getAsBoolean();
    jobs.forEach(Job::lineLost);
  }

  void lineEnded(long now) {
    jobs.farEndFinished();
    lineChanged(false, now);
  }

  /** The operator at the far end pressed BREAK, which stops a text or a tape that is under way. */
  void holdForUser() {
    Transfer moving = transfer();
    if (moving != null && !stoppedByBreak && hasMore()) {
      stoppedByBreak = true;
      effects.advise(
          Notice.Kind.WARNING,
          Message.of(
              "BREAK from the far end has stopped " + moving.name() + ". To send the rest, ",
              Cure.Plain.GO_ON,
              ", or send DC1 from there."));
    }
  }

  void releaseBreak() {
    stoppedByBreak = false;
  }

  /** Lets go all that waits for the user or for a prompt. */
  void resume() {
    stoppedByBreak = false;
    heldThroughOutage = false;
    delays.releasePrompt();
    jobs.forEach(Job::resume);
  }

  /** Stops every job but the keys and the bridge. */
  void cancel() {
    for (Job job : jobs) {
      if (job.stop == null && !(job instanceof QueueJob)) {
        job.stop(Job.Stop.CANCELLED);
        if (job.inFlight > 0 && !outlet.ready()) {
          effects.notice(
              Notice.info(
                  "Cancelling "
                      + job.name
                      + ". The line is backed up, and what it already holds cannot be called"
                      + " back."));
        }
      }
    }
    stoppedByBreak = false;
    delays.clear();
    jobs.retire(lineUp);
  }

  /** Stops every job but the keys, and returns whether the line is owed nothing more. */
  boolean windDown() {
    boolean done = inFlight.isEmpty();
    for (Job job : jobs) {
      if (job.stop == null && job.turn != Job.Turn.KEYS && job.turn != Job.Turn.FLOW) {
        job.stop(Job.Stop.RUN_ENDED);
      }
      done &= job.turn == Job.Turn.EXCLUSIVE ? job.isOver() : due(job) == NEVER;
    }
    return done || !lineUp;
  }

  /** Ends every job where it is. */
  void finish(long now) {
    settle(now);
    windDown();
    jobs.endAll();
    inFlight.clear();
  }

  Status.Work work() {
    Status.Work work = Status.Work.DONE;
    Job.Turn served = null;
    for (Job job : jobs) {
      if (job.inFlight > 0) {
        work = WorkPriority.greater(work, Status.Work.BUSY);
      }
      if (job.turn != served && !job.isOver()) {
        work = WorkPriority.greater(work, workOf(job));
        served = job.turn;
      }
    }
    return work;
  }

  private Status.Work workOf(Job job) {
    if (awaitsUser(job, null)) {
      return Status.Work.WAITING_FOR_USER;
    }
    if (job.outgoing.isEmpty() && !job.isReady()) {
      return job.waitsAs();
    }
    if (due(job) != NEVER) {
      return Status.Work.BUSY;
    }
    return heldThroughOutage && held.getAsBoolean()
        ? Status.Work.WAITING_FOR_USER
        : Status.Work.WAITING_FOR_FAR_END;
  }

  long unsent() {
    return jobs.unsent();
  }

  boolean isInFlight() {
    return !inFlight.isEmpty();
  }

  boolean hasMore() {
    return jobs.haveMore();
  }

  /** The transfer that is moving, or else the first that waits. */
  @Nullable Transfer transfer() {
    Transfer waiting = null;
    for (Job job : jobs) {
      Transfer transfer = job.stop == null ? job.transfer(pacingOf(job), timing.send()) : null;
      if (transfer != null && (job.turn != Job.Turn.READER || job.isReady())) {
        return transfer;
      }
      waiting = waiting == null ? transfer : waiting;
    }
    return waiting;
  }
}
