package teleprinter.machine.send;

import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.NUL;
import static teleprinter.frame.Nanos.NEVER;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.machine.Effects;
import teleprinter.machine.Notice;
import teleprinter.machine.Outlet;
import teleprinter.machine.Pacing;
import teleprinter.machine.Status;
import teleprinter.machine.Transfer;
import teleprinter.machine.layout.OutputTranslator;
import teleprinter.machine.rules.LineRules;
import teleprinter.machine.rules.Timing;
import teleprinter.machine.send.JobKind.Trait;
import teleprinter.machine.send.JobKind.Turn;

/**
 * Runs the jobs of one line, by the same rules in both roles. It chooses whose turn it is, keeps
 * the character rate, and returns unsent symbols to their jobs if the line is lost. {@link Holds}
 * decides what may hold a job back.
 */
public final class Sender {
  /** Is told of each symbol that is handed to the line. */
  public interface SendListener {
    /** A symbol is sent {@code again} if the line was lost before it took the first. */
    void sent(Job job, int symbol, boolean again, long now);
  }

  /** With no speed limit, sending pauses after this many symbols, so that a DC3 can be received. */
  private static final int LONGEST_BURST = 256;

  private final Outlet outlet;
  private final BooleanSupplier ready;

  private final SendListener listener;
  private final Effects effects;

  public final JobList jobs;

  private final Deque<PendingSymbol> inFlight = new ArrayDeque<>();
  private final QueueJob flow =
      new QueueJob("of flow control", JobKind.FLOW_CONTROL, OutputTranslator.EXACT);
  private final Pacer pacer;
  private final Holds holds;
  private final PacingDelays delays;
  private LineRules rules;
  private ShiftInserter shifts;

  private boolean lineUp = true;

  /** The job that is in the middle of a character. */
  private @Nullable Job midCharacter;

  /** When {@link #choose} found no job, the earliest time at which a delayed job will be due. */
  private long soonest;

  /** A sender that nothing holds. */
  public Sender(Outlet outlet, LineRules rules, SendListener listener, Effects effects) {
    this(outlet, rules, () -> false, () -> true, listener, effects);
  }

  /**
   * {@code held} tells whether the far end's DC3 is in force, and {@code open} whether anything may
   * be sent.
   */
  public Sender(
      Outlet outlet,
      LineRules rules,
      BooleanSupplier held,
      BooleanSupplier open,
      SendListener listener,
      Effects effects) {
    this.outlet = outlet;
    ready = () -> outlet.ready() && open.getAsBoolean();
    pacer = new Pacer(outlet.timerLateness());

    this.rules = rules;
    shifts = new ShiftInserter(rules, effects);
    holds = new Holds(held, this::meaning);
    delays = holds.delays();
    this.listener = listener;
    this.effects = effects;
    jobs = new JobList(flow, this::obstacle, effects);
  }

  public void configure(LineRules changed) {
    rules = changed;
    shifts = new ShiftInserter(rules, effects);
  }

  public void forgetShift() {
    shifts.forget();
  }

  /** Sets the delays for the jobs that have none of their own. */
  public void setPacing(Pacing newPacing) {
    holds.setPacing(newPacing);
  }

  public <J extends Job> J add(J job) {
    jobs.add(job);
    return job;
  }

  /**
   * Sends a DC1 or DC3 ahead of everything that waits, whatever holds are in force. It waits only
   * for a job that has the line to itself.
   */
  public void sendFlowControl(int symbol, long now) {
    flow.offer(symbol);
    runFlowControl(now);
  }

  public int flowControlWaiting() {
    return flow.waiting();
  }

  /** The job that has the terminal to itself, if one has. */
  public @Nullable Job exclusive() {
    return jobs.exclusive();
  }

  public void received(int code) {
    delays.received(code);
  }

  /**
   * Whether received printing characters can bypass the sender, because it awaits no prompt and has
   * no exclusive job.
   */
  public boolean ignoresText() {
    return delays.hasNoPrompt() && exclusive() == null;
  }

  public boolean awaitsPrompt() {
    return delays.awaitsPrompt();
  }

  /**
   * Does everything that is due except send the jobs' data. It is used while the front switch is in
   * another position.
   */
  public void idle(long now) {
    settle(now);
    runFlowControl(now);
    jobs.retire(lineUp);
  }

  /** Sends what is due, and returns when more will be. */
  public long run(long now) {
    idle(now);
    holds.expire(jobs);
    long deadline = sendWhatIsDue(now);
    settle(now);
    Job exclusive = exclusive();
    deadline = Math.min(deadline, exclusive == null ? NEVER : exclusive.tick(now));
    // The end of one job may be the start of the next.
    return jobs.retire(lineUp) ? now : deadline;
  }

  private void runFlowControl(long now) {
    while (flow.hasMore() && exclusive() == null && ready.getAsBoolean()) {
      if (!flow.hasPending()) {
        flow.prepare(now);
      }
      // Flow control does not wait for a time slot, but it occupies the wire, so the next slot is
      // put back.
      pacer.delayUntil(Math.max(now, pacer.next()) + rules.timing.wire());
      handOver(flow.removeNext(), now);
    }
  }

  private long sendWhatIsDue(long now) {
    for (int burst = 0; burst < LONGEST_BURST; burst++) {
      Job job = afterOwedLineEnd(choose(Math.max(now, pacer.next())));
      if (job != null && pacer.next() > now) {
        return pacer.next();
      }
      if (job == null || !ready.getAsBoolean()) {
        // A real port queues very little, so it is often full for a moment. That must not restart
        // the grid of time slots.
        if (job == null || rules.timing.wire() == 0) {
          pacer.rest();
        }
        return job == null ? soonest : NEVER;
      }
      sendNext(job, now);
    }
    return now;
  }

  /** A line end that a closing DC3 held back goes at the next DC1, or else before anything more. */
  private @Nullable Job afterOwedLineEnd(@Nullable Job next) {
    Job last = jobs.lastProgram();
    return last != null && last.hasPending() && (next != null || holds.due(last) != NEVER)
        ? last
        : next;
  }

  private @Nullable Job choose(long time) {
    soonest = NEVER;
    Turn served = Turn.FLOW;
    Job alone = exclusive();
    for (Job job : jobs) {
      boolean passed =
          alone == null
              ? job.kind.turn == served || (job.isOver() && job.state() != JobState.FAILED)
              : !job.equals(alone);
      if (passed) {
        continue;
      }
      long due = holds.due(job);
      if (due <= time) {
        // The symbols of one character, such as CR, LF and fill, always stay together. So a job
        // that is held in the middle of a character finishes it before another job sends.
        Job unfinished = midCharacter;
        return unfinished != null
                && unfinished.hasPending()
                && unfinished.state() != JobState.PAUSED
            ? unfinished
            : job;
      }
      soonest = Math.min(soonest, due);
      served = job.kind.has(Trait.STANDING) ? served : job.kind.turn;
    }
    return null;
  }

  /** The second CR of a five-level line end is only fill. */
  private int meaning(Job job, int code) {

    return code == CR && job.equals(midCharacter) && delays.isInLineEnd()
        ? NUL
        : shifts.meaning(job, code);
  }

  private void sendNext(Job job, long now) {
    if (!job.hasPending()) {
      if (job.kind.has(Trait.PACED)) {
        delays.passed(meaning(job, job.upcoming()));
      }
      job.prepare(now);
    }
    if (!job.hasPending()) {
      return;
    }
    JobReport news = job.takeNews();
    if (news != null) {
      effects.advise(news.kind(), news.message());
    }
    PendingSymbol pending = shifts.next(job);
    int code = meaning(job, job.codeOf(pending.symbol));
    midCharacter = pending.continues ? job : null;
    Timing timing = job.kind.timing(rules);
    pacer.take(pending.symbol, now, timing);
    if (job.kind.has(Trait.PACED) && delays.sent(holds.pacingOf(job), code, now, timing.send())) {
      job.sentLineEnd();
    }
    handOver(pending, now);
  }

  private void handOver(PendingSymbol pending, long now) {
    inFlight.add(pending);
    boolean first = !pending.job.hasBegun();
    pending.job.sent();
    if (first) {
      jobs.begun(pending.job);
    }
    int symbol = shifts.encode(pending);
    outlet.send(symbol, now);
    listener.sent(pending.job, symbol, pending.shown, now);
    pending.shown = true;
  }

  private void settle(long now) {
    int untaken = inFlight.isEmpty() ? 0 : outlet.untaken();
    while (inFlight.size() > untaken) {
      PendingSymbol pending = inFlight.remove();
      pending.job.acknowledge(pending, now);
    }
  }

  private String obstacle(Job job) {

    if (!lineUp || job.state() == JobState.ABANDONED) {
      return "the line was lost";
    }
    if (holds.isBreakInForce()) {
      return "BREAK had stopped it";
    }
    if (!outlet.obstacle().isEmpty()) {
      return outlet.obstacle();
    }
    return job.isInFlight() ? "the line was not taking them" : holds.cause(job);
  }

  /** When the line is lost, the symbols that it had not taken go back to their jobs. */
  public void lineChanged(boolean up, long now) {
    lineUp = up;
    forgetShift();
    if (up) {
      return;
    }
    settle(now);
    while (!inFlight.isEmpty()) {
      PendingSymbol pending = inFlight.removeLast();
      pending.job.recall(pending);
    }
    midCharacter = null;
    holds.lineLost();
    jobs.forEach(Job::lineLost);
  }

  public void lineEnded(long now) {
    if (!rules.hasSessions()) {
      jobs.farEndFinished();
    }
    lineChanged(false, now);
    if (rules.hasSessions()) {
      jobs.forEach(Job::sessionEnded);
    }
  }

  /** The operator at the far end pressed BREAK, which stops a text or a tape that is under way. */
  public void holdForUser() {
    Transfer moving = transfer();
    if (moving != null && !holds.isBreakInForce() && hasMore()) {
      holds.setBreakInForce(true);
      effects.advise(
          Notice.Kind.WARNING,
          Message.of(
              "BREAK from the far end has stopped "
                  + moving.name()
                  + (moving.line() > 0 ? " at line " + moving.line() : "")
                  + ". To send the rest, ",
              Cure.Plain.GO_ON,
              ", or send DC1 from there."));
    }
  }

  public void releaseBreak() {
    holds.setBreakInForce(false);
  }

  /** Releases every job that waits for the user or for a prompt. */
  public void resume() {
    holds.resume();
    jobs.forgetCutShort();
    jobs.forEach(job -> job.apply(JobState.Event.RESUME));
  }

  /** Stops every job but the keys and the bridge. */
  public void cancel() {
    for (Job job : jobs) {
      if (!job.isStopped() && !job.kind.has(Trait.STANDING)) {
        job.apply(JobState.Event.CANCEL);
        if (job.isInFlight() && !ready.getAsBoolean()) {
          effects.notice(
              Notice.info(
                  "Cancelling "
                      + job.name
                      + ". The line is backed up, and what it already holds cannot be called"
                      + " back."));
        }
      }
    }
    holds.cancel();
    jobs.retire(lineUp);
  }

  /** Stops every job but the keys. Returns whether nothing remains to be sent. */
  public boolean windDown() {
    boolean done = inFlight.isEmpty();
    for (Job job : jobs) {
      if (job.kind.turn != Turn.KEYS
          && job.kind.turn != Turn.FLOW
          && job.kind.turn != Turn.MARKER) {
        job.apply(JobState.Event.WIND_DOWN);
      }
      done &= job.kind.turn == Turn.EXCLUSIVE ? job.isOver() : holds.due(job) == NEVER;
    }
    return done || !lineUp;
  }

  /** Ends every job where it is. */
  public void finish(long now) {
    settle(now);
    windDown();
    jobs.endAll();
    inFlight.clear();
  }

  public Status.Work work() {
    Status.Work work = Status.Work.DONE;
    Turn served = null;
    for (Job job : jobs) {
      if (job.isInFlight()) {
        work = WorkPriority.greater(work, Status.Work.BUSY);
      }
      if (job.kind.turn != served && !job.isOver()) {
        work = WorkPriority.greater(work, holds.work(job));
        served = job.kind.turn;
      }
    }
    return work;
  }

  public long unsent() {
    return jobs.unsent();
  }

  public boolean isInFlight() {
    return !inFlight.isEmpty();
  }

  public boolean hasMore() {
    return jobs.haveMore();
  }

  /** The transfer that is moving, or else the first that waits. */
  public @Nullable Transfer transfer() {
    Transfer waiting = null;
    for (Job job : jobs) {
      Transfer transfer =
          !job.isStopped()
              ? job.transfer(holds.pacingOf(job), job.kind.timing(rules).send())
              : null;
      if (transfer != null && (job.kind.turn != Turn.READER || job.isReady())) {
        return transfer;
      }
      if (waiting == null) {
        waiting = transfer;
      }
    }
    return waiting;
  }
}
