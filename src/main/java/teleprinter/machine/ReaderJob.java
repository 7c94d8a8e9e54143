package teleprinter.machine;

import org.jspecify.annotations.Nullable;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.ascii.Ascii;
import teleprinter.machine.send.Job;
import teleprinter.machine.send.JobKind;
import teleprinter.machine.send.JobReport;
import teleprinter.machine.send.JobState;
import teleprinter.machine.send.PendingSymbol;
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
  protected boolean isReady() {
    return reader.hasRow();
  }

  @Override
  protected int upcoming() {
    return reader.hasRow() ? Ascii.code(reader.tape().row(reader.position())) : CodeSource.END;
  }

  @Override
  protected void prepare(long now) {
    PendingSymbol row = new PendingSymbol(this, reader.read(now), false, reader.position());
    row.shown = row.position <= shownUpTo;
    shownUpTo = Math.max(shownUpTo, row.position);
    add(row);
  }

  @Override
  protected void giveBack(PendingSymbol pending) {
    if (!detached) {
      reader.pullBack((int) pending.position - 1);
      apply(JobState.Event.PAUSE);
    }
  }

  @Override
  protected boolean interrupt() {
    // A host that restarted must not be given the middle of a tape.
    boolean midway = !isStopped() && (state() == JobState.PAUSED || reader.isMidTape());
    if (midway) {
      reader.halt();
    }
    return midway;
  }

  /** A later DC1 asks for a whole program, so it must not start this one in the middle. */
  @Override
  protected void stopped() {
    if (kind == JobKind.PROGRAM_TAPE && hasBegun() && !detached) {
      reader.free();
    }
  }

  @Override
  protected boolean isSpent() {
    return detached || reader.position() == length || reader.isBetweenSections();
  }

  @Override
  public boolean isWhole() {
    return position() == length;
  }

  @Override
  protected Status.Work waitsAs() {
    return reader.isStuck() ? Status.Work.STUCK : Status.Work.WAITING_FOR_FAR_END;
  }

  @Override
  protected @Nullable Transfer transfer(Pacing pacing, long characterTime) {
    boolean underWay = reader.position() > 0 || reader.lever() == TapeReader.Lever.START;
    return underWay ? progress(length, length - position(), pacing, characterTime) : null;
  }

  private boolean sentItsSection() {
    return !detached && reader.isBetweenSections() && position() == reader.position();
  }

  @Override
  protected JobResult result(String obstacle) {
    if (sentItsSection()) {
      return new JobResult(name, JobResult.End.CANCELLED, position(), "");
    }
    return super.result(reader.isStuck() ? "its own control code stopped the reader" : obstacle);
  }

  @Override
  protected @Nullable JobReport report(JobResult result) {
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
    JobReport left = rowsLeft(result, length, "");
    return reader.isStuck()
        ? left.and(Message.of(" For a binary tape, ", Cure.Plain.SEND_BINARY, "."))
        : left;
  }

  @Override
  protected void release() {
    if (!detached) {
      reader.jobEnded((int) position());
    }
  }
}
