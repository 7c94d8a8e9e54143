package teleprinter.machine;

import static teleprinter.frame.Nanos.NEVER;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.failure.Words;
import teleprinter.machine.layout.OutputTranslator;
import teleprinter.machine.receive.InputHandler;
import teleprinter.text.CodeSource;

/** Something for the {@link Sender} to send. It alone knows whether it was finished. */
abstract class Job implements InputHandler {
  /** Who has the line first. Jobs of one turn go in the order in which they were given. */
  enum Turn {
    /** DC1 and DC3, which do not wait for a slot. */
    FLOW,
    /** It needs the terminal to itself, so nothing else goes meanwhile. */
    EXCLUSIVE,
    KEYS,
    /** Our answerback, or our echo. */
    REPLY,
    READER,
    HOST,
    TEXT;

    /** The reader has its own way with DC3, and keys always get through. */
    boolean obeysDc3() {
      return this == EXCLUSIVE || this == HOST || this == TEXT;
    }
  }

  /** Why a job was told to stop. */
  enum Stop {
    CANCELLED,
    RUN_ENDED
  }

  final String name;
  final Turn turn;

  /** What is made and not yet handed to the line, or was given back by a line that went. */
  final Deque<PendingSymbol> outgoing = new ArrayDeque<>();

  /** How many pieces the line has been handed and has not yet taken. */
  int inFlight;

  /** How much the line has taken. */
  long position;

  /** How many line ends it has sent. */
  long lines;

  /** The line was lost, and the far end may have restarted. */
  boolean awaitsUser;

  @Nullable Stop stop;

  private final long start;
  private long made;
  private boolean dropped;
  private boolean awaitedUser;
  private long lostAt = -1;

  Job(String name, Turn turn, long start) {
    this.name = name;
    this.turn = turn;
    this.start = start;
    position = start;
    made = start;
  }

  /** Whether {@link #prepare} has something to do now. */
  abstract boolean isReady();

  /** Makes the pieces of the next character, which may be none. */
  abstract void prepare(long now);

  /** Whether there will never be more to prepare. */
  abstract boolean isSpent();

  /** What to tell the user of its end, if anything. */
  abstract @Nullable JobReport report(JobResult result);

  /** The code that {@link #prepare} would start with. */
  int upcoming() {
    return CodeSource.END;
  }

  /** Characters that are still to go, as {@link Status#unsent} counts them. */
  long unsent() {
    return 0;
  }

  /** Whether its symbols go as they are, and are not characters to be put into the code. */
  boolean sendsRows() {
    return false;
  }

  /** Null for the pacing of the equipment as a whole. */
  @Nullable Pacing ownPacing() {
    return null;
  }

  /** Null unless it is long enough to show and to cancel. */
  @Nullable Transfer transfer(Pacing pacing, long characterTime) {
    return null;
  }

  /** What it waits for when it has more to do and is not ready. */
  Status.Work waitsAs() {
    return Status.Work.WAITING_FOR_FAR_END;
  }

  /** For a job that has the terminal to itself. Returns when to be called again. */
  long tick(long now) {
    return NEVER;
  }

  /** For such a job too: whether it is the owner of what arrives. */
  boolean takesInput() {
    return true;
  }

  @Override
  public void take(int symbol, int code, long now) {}

  /** How much it can take, given the room that the usual owner has. */
  int room(int usual) {
    return usual;
  }

  /** Whether delays and the prompt hold it. */
  boolean isPaced() {
    return turn.obeysDc3() || turn == Turn.READER;
  }

  /** Whether it goes as fast as the line, and not at the machine's speed. */
  boolean isAtLineSpeed() {
    return false;
  }

  void taken(PendingSymbol pending, long now) {
    position = Math.max(position, pending.position);
  }

  /** The line went before it took this. Pieces come back from the last to the first. */
  void giveBack(PendingSymbol pending) {
    if (stop == null || pending.control) {
      outgoing.addFirst(pending);
    } else {
      drop();
    }
  }

  void lineLost() {
    lostAt = position > start && lostAt < 0 ? position : lostAt;
  }

  void resume() {
    awaitsUser = false;
  }

  /** Sends no more, except a control that it owes. */
  void stop(Stop why) {
    stop = why;
    awaitedUser |= awaitsUser;
    awaitsUser = false;
    if (outgoing.removeIf(pending -> !pending.control)) {
      drop();
    }
  }

  void drop() {
    dropped = true;
  }

  /** Whether it has something that it could hand to the line, were nothing holding it. */
  final boolean hasMore() {
    return !outgoing.isEmpty() || (stop == null && isReady());
  }

  /** Whether all has been handed to the line that ever will be. */
  boolean isOver() {
    return (stop != null || isSpent()) && outgoing.isEmpty();
  }

  boolean isWhole() {
    return isSpent() && !dropped && outgoing.isEmpty() && inFlight == 0;
  }

  /** {@code obstacle} is what the sender knows to be in its way. */
  JobResult result(String obstacle) {
    if (isWhole()) {
      return new JobResult(name, JobResult.End.COMPLETE, position, "");
    }
    return stop == Stop.CANCELLED
        ? new JobResult(name, JobResult.End.CANCELLED, position, "")
        : incomplete(obstacle);
  }

  /** It is over, and waits only for the line to take its last pieces. */
  void handedOver() {}

  /** It will never be asked for anything again. */
  void release() {}

  final long start() {
    return start;
  }

  /** Whether it was still waiting after an outage when it was stopped. */
  final boolean awaitedUser() {
    return awaitedUser;
  }

  final boolean hasDropped() {
    return dropped;
  }

  final JobResult incomplete(String cause) {
    return new JobResult(name, JobResult.End.INCOMPLETE, position, cause);
  }

  /** Adds what a code makes of a key, after which the job is at {@code newPosition}. */
  final void add(OutputTranslator translator, int key, long newPosition) {
    int before = outgoing.size();
    translator.put(
        key,
        symbol -> {
          PendingSymbol pending = new PendingSymbol(this, symbol, false, made);
          pending.continues = true;
          outgoing.add(pending);
        });
    made = newPosition;
    if (outgoing.size() > before) {
      outgoing.getLast().continues = false;
      outgoing.getLast().position = newPosition;
    }
  }

  final void addControl(int symbol) {
    outgoing.add(new PendingSymbol(this, symbol, true, position));
  }

  /** For a job that reached its end across an outage: no line says what it lost as it went. */
  final @Nullable JobReport doubtAfterOutage(String unit) {
    return lostAt < 0
        ? null
        : JobReport.warning(
            name
                + " was sent to its end, but the line went after "
                + Words.count(lostAt, unit)
                + ", and the last of those may have gone with it. Check what arrived.");
  }

  final Transfer progress(long total, long symbolsLeft, Pacing pacing, long characterTime) {
    double linesLeft = (double) lines / Math.max(1, position) * (total - position);
    double time =
        (double) symbolsLeft * (characterTime + pacing.characterDelay())
            + linesLeft * pacing.lineDelay();
    return new Transfer(name, position, total, (long) time);
  }

  /** The report of a tape that did not get to its end. */
  final JobReport rowsLeft(JobResult result, int length, String more) {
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
