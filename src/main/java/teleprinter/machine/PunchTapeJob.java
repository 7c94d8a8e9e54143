package teleprinter.machine;

import static java.util.Objects.requireNonNullElse;
import static teleprinter.ascii.Ascii.DC2;
import static teleprinter.ascii.Ascii.DC4;

import teleprinter.ascii.Ascii;
import teleprinter.failure.Words;
import teleprinter.frame.Frame;
import teleprinter.tape.Tape;
import teleprinter.text.CodeSource;

/** Sends a tape to a terminal's punch, between DC2 and DC4 if that obeys them. */
final class PunchTapeJob extends Job {
  private final Tape tape;
  private final Frame frame;
  private final boolean controlled;
  private int next;
  private boolean punchOn;

  /** Whether the last of DC2 and DC4 that the line took, or was given, was a DC2 of ours. */
  private boolean leftOn;

  PunchTapeJob(String name, Tape tape, int firstRow, Frame frame, boolean controlled) {
    super(name, Turn.EXCLUSIVE, firstRow);
    this.tape = tape;
    this.frame = frame;
    this.controlled = controlled;
    next = firstRow;
  }

  @Override
  boolean sendsRows() {
    return true;
  }

  @Override
  boolean isReady() {
    return !isSpent();
  }

  @Override
  int upcoming() {
    return isSpent() ? CodeSource.END : Ascii.code(tape.row(next));
  }

  @Override
  void prepare(long now) {
    if (controlled && !punchOn) {
      punchOn = true;
      leftOn = true;
      add(Speller.EXACT, frame.encode(DC2), next);
      return;
    }
    int row = tape.row(next++);
    add(Speller.EXACT, row, next);
    punchOn &= Ascii.code(row) != DC4;
    if (isSpent() && punchOn) {
      addControl(frame.encode(DC4));
    }
  }

  @Override
  void taken(Piece piece, long now) {
    super.taken(piece, now);
    leftOn &= !(Ascii.code(piece.symbol) == DC4 && inFlight == 0 && (piece.control || isOver()));
  }

  @Override
  void stop(Stop why) {
    boolean first = stop == null;
    super.stop(why);
    if (first && leftOn && outgoing.isEmpty() && !(isSpent() && !hasDropped())) {
      addControl(frame.encode(DC4));
    }
  }

  @Override
  void lineLost() {
    super.lineLost();
    awaitsUser = stop == null;
  }

  @Override
  boolean isSpent() {
    return next == tape.length();
  }

  @Override
  boolean isWhole() {
    return position == tape.length();
  }

  @Override
  long unsent() {
    return stop == Stop.CANCELLED ? 0 : tape.length() - position;
  }

  @Override
  Transfer transfer(Pacing pacing, long characterTime) {
    return progress(tape.length(), pacing, characterTime);
  }

  @Override
  Report report(JobResult result) {
    String byHand = leftOn ? " The terminal's punch may still be on; switch it off by hand." : "";
    if (result.end() != JobResult.End.COMPLETE) {
      return rowsLeft(result, tape.length(), byHand);
    }
    return requireNonNullElse(
        doubtAfterOutage("row"),
        Report.result(
            "sent "
                + Words.count(position - start(), "row")
                + " to the terminal's punch"
                + (leftOn ? "." + byHand : "")));
  }
}
