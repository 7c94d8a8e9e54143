package teleprinter.machine;

import org.jspecify.annotations.Nullable;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.ascii.Ascii;
import teleprinter.text.CodeSource;

/** Sends the tape in our own reader, from the row at which the reader was started. */
final class ReaderJob extends Job {
  private final TapeReader reader;
  private final int length;

  /** Rows before this one have been counted and printed. */
  private long shownUpTo;

  /** The tape was moved or changed, so this job no longer controls the reader. */
  private boolean detached;

  /** The user stopped the reader with its lever, and so needs no message about it. */
  private boolean byHand;

  ReaderJob(TapeReader reader, JobKind kind) {
    super(reader.name(), kind, reader.position());
    this.reader = reader;
    length = reader.tape().length();
  }

  void stopByHand() {
    if (!isStopped()) {
      byHand = true;
      apply(JobState.Event.CANCEL);
    }
  }

  /** The reader was started again before the line had taken the last rows of this job. */
  void revive() {
    byHand = false;
    apply(JobState.Event.RESTART);
  }

  void detach() {
    stopByHand();
    detached = true;
  }

  @Override
  boolean isReady() {
    return reader.hasRow();
  }

  @Override
  int upcoming() {
    return reader.hasRow() ? Ascii.code(reader.tape().row(reader.position())) : CodeSource.END;
  }

  @Override
  void prepare(long now) {
    PendingSymbol row = new PendingSymbol(this, reader.read(now), false, reader.position());
    row.shown = row.position <= shownUpTo;
    shownUpTo = Math.max(shownUpTo, row.position);
    add(row);
  }

  @Override
  void giveBack(PendingSymbol pending) {
    if (!detached) {
      reader.pullBack((int) pending.position - 1);
      apply(JobState.Event.PAUSE);
    }
  }

  @Override
  boolean interrupt() {
    // A host that restarted must not be given the middle of a tape.
    boolean midway = !isStopped() && (state() == JobState.PAUSED || reader.isMidTape());
    if (midway) {
      reader.halt();
    }
    return midway;
  }

  /** A later DC1 asks for a whole program, so it must not start this one in the middle. */
  @Override
  void stopped() {
    if (kind == JobKind.PROGRAM_TAPE && hasBegun() && !detached) {
      reader.free();
    }
  }

  @Override
  boolean isSpent() {
    return detached || reader.position() == length || reader.isBetweenSections();
  }

  @Override
  boolean isWhole() {
    return position() == length;
  }

  @Override
  Status.Work waitsAs() {
    return reader.isStuck() ? Status.Work.STUCK : Status.Work.WAITING_FOR_FAR_END;
  }

  @Override
  @Nullable Transfer transfer(Pacing pacing, long characterTime) {
    boolean underWay = reader.position() > 0 || reader.lever() == TapeReader.Lever.START;
    return underWay ? progress(length, length - position(), pacing, characterTime) : null;
  }

  private boolean sentItsSection() {
    return !detached && reader.isBetweenSections() && position() == reader.position();
  }

  @Override
  JobResult result(String obstacle) {
    if (sentItsSection()) {
      return new JobResult(name, JobResult.End.CANCELLED, position(), "");
    }
    JobResult result =
        super.result(reader.isStuck() ? "its own control code stopped the reader" : obstacle);
    boolean cutShort =
        kind == JobKind.PROGRAM_TAPE && hasBegun() && result.end() == JobResult.End.CANCELLED;
    return cutShort ? incomplete("it was cancelled") : result;
  }

  @Override
  @Nullable JobReport report(JobResult result) {
    if (sentItsSection()) {
      return JobReport.info(name + " stopped at the end of a section. ")
          .and(
              Message.of(
                  "To send the next, ",
                  Cure.Plain.GO_ON,
                  reader.obeysDc1() ? ", or have the host send DC1. " : ". "))
          .and(Message.of("To start there another time, ", new Cure.StartAt(position() + 1), "."));
    }
    if (result.end() == JobResult.End.COMPLETE) {
      return doubtAfterOutage();
    }
    if (byHand && result.end() == JobResult.End.CANCELLED) {
      return null;
    }
    if (kind == JobKind.PROGRAM_TAPE && hasBegun()) {
      return JobReport.fault(
          name + " stopped " + place() + ": " + result.cause() + "." + ProgramRules.START_AGAIN);
    }
    JobReport left = rowsLeft(result, length, "");
    return reader.isStuck()
        ? left.and(Message.of(" For a binary tape, ", Cure.Plain.SEND_BINARY, "."))
        : left;
  }

  @Override
  void release() {
    if (!detached) {
      reader.jobEnded((int) position());
    }
  }
}
