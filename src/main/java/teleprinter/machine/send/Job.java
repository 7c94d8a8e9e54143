package teleprinter.machine.send;

import static teleprinter.frame.Nanos.NEVER;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.ascii.Ascii;
import teleprinter.failure.Words;
import teleprinter.machine.JobResult;
import teleprinter.machine.Pacing;
import teleprinter.machine.Status;
import teleprinter.machine.Transfer;
import teleprinter.machine.hooks.JobHandle;
import teleprinter.machine.layout.OutputTranslator;
import teleprinter.machine.receive.InputHandler;
import teleprinter.text.CodeSource;

/**
 * Something for the {@link Sender} to send: a text, a tape, keys, or one direction of a bridge.
 *
 * <p>A job prepares one character at a time, as pending symbols. The sender hands those to the
 * line, and they are in flight until the line has taken them. Only then does the job's position
 * move. If the line is lost, the symbols in flight are given back to the job.
 */
public abstract class Job implements InputHandler, JobHandle {
  public final String name;
  public final JobKind kind;

  private final long start;
  private final Deque<PendingSymbol> pending = new ArrayDeque<>();
  private JobState state = JobState.RUNNING;
  private JobResult.@Nullable End end;
  private int inFlight;
  private long position;
  private long preparedUpTo;
  private long linesSent;
  private boolean dropped;
  private boolean begun;

  /** Where the job was when the line was first lost; empty if it never was. */
  private String lostAt = "";

  private String failure = "";

  protected Job(String name, JobKind kind, long start) {
    this.name = name;
    this.kind = kind;
    this.start = start;
    position = start;
    preparedUpTo = start;
  }

  // What each kind of job must or may define.

  /** Whether {@link #prepare} has something to do now. */
  protected abstract boolean isReady();

  /** Adds the pending symbols of the next character. A character may have none. */
  protected abstract void prepare(long now);

  /** Whether there will never be more to prepare. */
  protected abstract boolean isSpent();

  /** What to tell the user about the job's end, if anything. */
  protected abstract @Nullable JobReport report(JobResult result);

  /** The code that {@link #prepare} would start with. */
  protected int upcoming() {
    return CodeSource.END;
  }

  /** How many characters are still to go, as {@link Status#unsent} counts them. */
  long unsent() {
    return 0;
  }

  /** The job's own delays and prompt, or null to use those of the equipment. */
  @Nullable Pacing ownPacing() {
    return null;
  }

  /** The job's progress, or null if the job is too short to be shown and cancelled. */
  protected @Nullable Transfer transfer(Pacing pacing, long characterTime) {
    return null;
  }

  /** The status to show while the job has more to do but is not ready. */
  protected Status.Work waitsAs() {
    if (kind.has(JobKind.Trait.STANDING)) {
      return Status.Work.DONE;
    }
    return kind.turn == JobKind.Turn.EXCLUSIVE ? Status.Work.BUSY : Status.Work.WAITING_FOR_FAR_END;
  }

  /** The line of its file that the job has reached, or 0 if it has none. */
  long line() {
    return 0;
  }

  /** How far the job has got, in words that follow "stopped". */
  protected String place() {
    return "after " + Words.count(position, "row");
  }

  /**
   * What to tell the user as the job hands over its next symbol, if anything. It is told only once.
   */
  @Nullable JobReport takeNews() {
    return null;
  }

  /** What a pending symbol counts as, in deciding where lines end. */
  int codeOf(int symbol) {
    return Ascii.code(symbol);
  }

  /** The process at the far end has finished. {@link #lineLost} is called next. */
  void farEndFinished() {}

  /** Nothing that was meant for one login session may reach the next. */
  void sessionEnded() {
    if (!isWhole()) {
      fail("the login session had ended");
    }
  }

  /** Runs the timeouts of an exclusive job. Returns when to be called again. */
  long tick(long now) {
    return NEVER;
  }

  @Override
  public final boolean takesData() {
    return kind.has(JobKind.Trait.TAKES_DATA);
  }

  @Override
  public void take(int symbol, int code, long now) {}

  /** How many symbols the job can receive, given the room that the usual handler has. */
  public int room(int usual) {
    return usual;
  }

  /** The line has taken this symbol. */
  void taken(PendingSymbol symbol, long now) {
    position = Math.max(position, symbol.position);
  }

  /** The line was lost before it took this symbol. Symbols come back from the last to the first. */
  protected void giveBack(PendingSymbol symbol) {
    if (!state.isStopped() || symbol.control) {
      pending.addFirst(symbol);
    } else {
      drop();
    }
  }

  /**
   * The line was lost, and all the symbols that were in flight have been given back. The job
   * prepares to go on, and returns whether the loss came in the middle of its work.
   */
  protected boolean interrupt() {
    return position > start;
  }

  /** The job has just been stopped, and its pending data is gone. It may now add a last control. */
  protected void stopped() {}

  /** Some prepared symbols will never be sent. */
  void drop() {
    dropped = true;
  }

  /** Whether the job will never hand another symbol to the line. */
  public boolean isOver() {
    return (state.isStopped() || isSpent()) && pending.isEmpty();
  }

  /** Whether the line has taken everything that the job was to send. */
  public boolean isWhole() {
    return isSpent() && !dropped && isSettled();
  }

  /**
   * How the job has ended. If it is incomplete, {@code obstacle} is the cause that the sender
   * knows.
   */
  protected JobResult result(String obstacle) {
    if (state == JobState.FAILED) {
      return incomplete(failure);
    }
    if (isWhole()) {
      return new JobResult(name, JobResult.End.COMPLETE, position, "");
    }
    if (state != JobState.CANCELLED) {
      return incomplete(obstacle);
    }
    // The far end may run what it has of a program, so that is a failure even if the user chose it.
    return kind == JobKind.PROGRAM || isBegunProgram()
        ? incomplete("it was cancelled")
        : new JobResult(name, JobResult.End.CANCELLED, position, "");
  }

  /** The job is over, and waits only for the line to take its last symbols. */
  void handedOver() {}

  /** The job has ended, and can let go of what it holds. */
  protected void release() {}

  // The state, which only these methods change.

  public final JobState state() {
    return state;
  }

  public final boolean isStopped() {
    return state.isStopped();
  }

  public final void apply(JobState.Event event) {
    boolean wasStopped = state.isStopped();
    state = state.after(event);
    if (state.isStopped() && !wasStopped) {
      if (pending.removeIf(symbol -> !symbol.control)) {
        drop();
      }
      stopped();
    }
  }

  final void lineLost() {
    if (!interrupt()) {
      return;
    }
    if (position > start && lostAt.isEmpty()) {
      lostAt = place();
    }
    if (kind.outage == JobKind.Outage.PAUSE) {
      apply(JobState.Event.PAUSE);
    } else if (kind.outage == JobKind.Outage.FAIL && begun) {
      fail("the line was lost");
    }
  }

  /** Stops the job, which will end as incomplete for this cause. */
  final void fail(String cause) {
    if (!isStopped()) {
      failure = cause;
      apply(JobState.Event.FAIL);
    }
  }

  /** Records the job's result, which is about to be reported. */
  final void end(JobResult result) {
    end = result.end();
    state = state.after(JobState.Event.END);
    release();
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final boolean hasEnded() {
    return state == JobState.ENDED;
  }

  @Override
  public final boolean isComplete() {
    return end == JobResult.End.COMPLETE;
  }

  @Override
  public final boolean wasCancelled() {
    return end == JobResult.End.CANCELLED;
  }

  // The symbols, on their way from the job to the line.

  /**
   * Adds the symbols for one key. Once the line has taken them, the job is at {@code newPosition}.
   */
  final void add(OutputTranslator translator, int key, long newPosition) {
    int before = pending.size();
    translator.put(
        key,
        symbol -> {
          PendingSymbol part = new PendingSymbol(this, symbol, false, preparedUpTo);
          part.continues = true;
          pending.add(part);
        });
    preparedUpTo = newPosition;
    if (pending.size() > before) {
      pending.getLast().continues = false;
      pending.getLast().position = newPosition;
    }
  }

  protected final void add(PendingSymbol symbol) {
    pending.add(symbol);
  }

  final void addControl(int symbol) {
    pending.add(new PendingSymbol(this, symbol, true, position));
  }

  final void discardPending() {
    pending.clear();
  }

  final int pendingCount() {
    return pending.size();
  }

  final boolean hasPending() {
    return !pending.isEmpty();
  }

  final @Nullable PendingSymbol peek() {
    return pending.peek();
  }

  final PendingSymbol removeNext() {
    return pending.remove();
  }

  /** Whether the job could hand something to the line if nothing held it. */
  public final boolean hasMore() {
    return hasPending() || (!state.isStopped() && isReady());
  }

  /** One of the job's symbols has been handed to the line. */
  final void sent() {
    inFlight++;
    begun = true;
  }

  /** Whether any symbol has been handed to the line. */
  protected final boolean hasBegun() {
    return begun;
  }

  final boolean isBegunProgram() {
    return begun && kind.has(JobKind.Trait.PROGRAM);
  }

  final void sentLineEnd() {
    linesSent++;
  }

  /** The line has taken a symbol that was in flight. */
  final void acknowledge(PendingSymbol symbol, long now) {
    inFlight--;
    taken(symbol, now);
  }

  /** The line was lost while this symbol was in flight. */
  final void recall(PendingSymbol symbol) {
    inFlight--;
    giveBack(symbol);
  }

  final boolean isInFlight() {
    return inFlight > 0;
  }

  /** Whether no symbol is pending or in flight. */
  final boolean isSettled() {
    return pending.isEmpty() && inFlight == 0;
  }

  // Progress and reports.

  final long start() {
    return start;
  }

  /** How many characters or rows the line has taken; or for a job that receives, how many came. */
  public final long position() {
    return position;
  }

  final void setPosition(long newPosition) {
    position = newPosition;
  }

  final boolean hasDropped() {
    return dropped;
  }

  protected final JobResult incomplete(String cause) {
    return new JobResult(name, JobResult.End.INCOMPLETE, position, cause);
  }

  /**
   * Warns if the job was finished across an outage, since a line cannot say what was lost with it.
   */
  protected final @Nullable JobReport doubtAfterOutage() {
    return lostAt.isEmpty()
        ? null
        : JobReport.warning(
            name
                + " was sent to its end, but the line was lost "
                + lostAt
                + ", and the last of what had been sent may not have arrived. Check the far end.");
  }

  protected final Transfer progress(
      long total, long symbolsLeft, Pacing pacing, long characterTime) {
    double linesLeft = (double) linesSent / Math.max(1, position) * (total - position);
    double time =
        (double) symbolsLeft * (characterTime + pacing.characterDelay())
            + linesLeft * pacing.lineDelay();
    return new Transfer(name, position, total, (long) time, line());
  }

  /** The report of a tape that did not get to its end. */
  protected final JobReport rowsLeft(JobResult result, int length, String more) {
    if (isBegunProgram()) {
      return JobReport.fault(
          name
              + " stopped "
              + place()
              + ": "
              + result.cause()
              + "."
              + ProgramRules.START_AGAIN
              + more);
    }
    JobReport report =
        result.end() == JobResult.End.CANCELLED
            ? JobReport.info("Cancelled " + name + " after " + Words.count(position, "row") + ".")
            : JobReport.fault(
                name
                    + " has "
                    + Words.count(length - position, "row")
                    + " unsent: "
                    + result.cause()
                    + ".");
    return report.and(
        Message.of(" To go on from there, ", new Cure.StartAt(position + 1), "." + more));
  }
}
