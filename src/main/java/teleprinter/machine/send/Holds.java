package teleprinter.machine.send;

import static java.util.Objects.requireNonNullElse;
import static teleprinter.frame.Nanos.NEVER;

import java.util.function.BooleanSupplier;
import java.util.function.ToIntBiFunction;
import teleprinter.machine.Pacing;
import teleprinter.machine.Status;
import teleprinter.machine.send.JobKind.Trait;
import teleprinter.text.CodeSource;

/** Decides whether a job may send now, and if it may not, what holds it back. */
final class Holds {
  /** What holds a job back. Where several apply, the first of these is the one that counts. */
  private enum Reason {
    /** The line was lost, and only the user may let the job go on. */
    OUTAGE,

    /** The operator at the far end pressed BREAK. */
    BREAK,
    NOTHING_READY,
    STOPPED,
    DC3,

    /** The job may send, once any delay has passed and any prompt has come. */
    NONE
  }

  private final BooleanSupplier dc3InForce;
  private final ToIntBiFunction<Job, Integer> meaning;
  private final PacingDelays delays = new PacingDelays();
  private Pacing pacing = Pacing.NONE;
  private boolean breakInForce;

  /** The far end may have restarted since its DC3, and then it will never send DC1. */
  private boolean dc3PredatesOutage;

  /** {@code meaning} tells what a job's code counts as, in deciding where its lines end. */
  Holds(BooleanSupplier dc3InForce, ToIntBiFunction<Job, Integer> meaning) {
    this.dc3InForce = dc3InForce;
    this.meaning = meaning;
  }

  private Reason reason(Job job) {
    if (job.state() == JobState.PAUSED || (dc3PredatesOutage && isText(job))) {
      return Reason.OUTAGE;
    }
    if (breakInForce && isPaced(job) && !job.kind.has(Trait.STANDING)) {
      return Reason.BREAK;
    }
    if (!job.hasMore()) {
      return job.isReady() ? Reason.STOPPED : Reason.NOTHING_READY;
    }
    if (job.kind.has(Trait.HELD_BY_DC3)
        && dc3InForce.getAsBoolean()
        && pacedCode(job) != CodeSource.END) {
      return Reason.DC3;
    }
    return Reason.NONE;
  }

  private static boolean isText(Job job) {
    return job.kind == JobKind.TEXT && job.hasMore();
  }

  /** When the job may send its next symbol, or NEVER while something holds it. */
  long due(Job job) {
    return reason(job) == Reason.NONE ? endOfDelay(job) : NEVER;
  }

  /** NEVER while the prompt has not come. */
  private long endOfDelay(Job job) {
    int code = pacedCode(job);
    return code == CodeSource.END ? 0 : delays.due(pacingOf(job), code);
  }

  /** The code that the job sends next, or END if no pacing applies to that. */
  private int pacedCode(Job job) {
    if (!isPaced(job)) {
      return CodeSource.END;
    }
    PendingSymbol next = job.peek();
    return meaning.applyAsInt(job, next == null ? job.upcoming() : job.codeOf(next.symbol));
  }

  /** A control that starts or stops the far end's reader or punch is never held. */
  private static boolean isPaced(Job job) {
    PendingSymbol next = job.peek();
    return job.kind.has(Trait.PACED) && (next == null || !next.control);
  }

  /** The status to show for a job that is not over. */
  Status.Work work(Job job) {
    return switch (reason(job)) {
      case OUTAGE, BREAK -> Status.Work.WAITING_FOR_USER;
      case NOTHING_READY -> job.waitsAs();
      case STOPPED, DC3 -> waiting(job);
      case NONE -> endOfDelay(job) == NEVER ? waiting(job) : Status.Work.BUSY;
    };
  }

  private Status.Work waiting(Job job) {
    return dc3PredatesOutage && !job.kind.has(Trait.PROGRAM) && dc3InForce.getAsBoolean()
        ? Status.Work.WAITING_FOR_USER
        : Status.Work.WAITING_FOR_FAR_END;
  }

  /** Why a job is unfinished at the end of the run, if the line itself was not at fault. */
  String cause(Job job) {
    if (dc3PredatesOutage && job.kind == JobKind.TEXT) {
      return "the line was lost";
    }
    if (job.kind.has(Trait.PACED) && dc3InForce.getAsBoolean()) {
      return "the far end had not sent DC1 to ask for them";
    }
    return job.kind.has(Trait.PACED) && delays.awaitsPrompt()
        ? "the prompt had not come"
        : "the run ended first";
  }

  /** Forgets the holds that no longer have anything to hold. */
  void expire(JobList jobs) {
    dc3PredatesOutage =
        dc3PredatesOutage && (dc3InForce.getAsBoolean() || jobs.first(Holds::isText) != null);
    breakInForce = breakInForce && jobs.haveMore();
  }

  void lineLost() {
    dc3PredatesOutage |= dc3InForce.getAsBoolean();
  }

  /** The user said to go on. */
  void resume() {
    breakInForce = false;
    dc3PredatesOutage = false;
    delays.releasePrompt();
  }

  /** The user cancelled the transfers. */
  void cancel() {
    breakInForce = false;
    delays.clear();
  }

  void setBreakInForce(boolean inForce) {
    breakInForce = inForce;
  }

  boolean isBreakInForce() {
    return breakInForce;
  }

  void setPacing(Pacing newPacing) {
    pacing = newPacing;
  }

  Pacing pacingOf(Job job) {
    return requireNonNullElse(job.ownPacing(), pacing);
  }

  PacingDelays delays() {
    return delays;
  }
}
