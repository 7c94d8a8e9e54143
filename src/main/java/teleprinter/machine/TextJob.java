package teleprinter.machine;

import org.jspecify.annotations.Nullable;
import teleprinter.failure.BadInput;
import teleprinter.failure.Words;
import teleprinter.frame.SymbolQueue;
import teleprinter.machine.layout.OutputTranslator;
import teleprinter.machine.layout.Overprinter;
import teleprinter.machine.layout.TextLookahead;
import teleprinter.text.CodeSource;

/** Sends a text: a file, a paste, or a piece of a pipe. */
final class TextJob extends Job {
  private final TextLookahead source;
  private final long length;
  private final Pacing pacing;
  private final OutputTranslator translator;
  private final @Nullable Overprinter overprinter;

  /**
   * Codes are read one step ahead, so that the end of the text is known when its last character is
   * sent.
   */
  private final SymbolQueue ahead = new SymbolQueue();

  private long read;

  /** How many characters of the text have come out of the overprinter completely. */
  private long covered;

  private long coveredBefore;
  private boolean begun;
  private boolean exhausted;
  private boolean closed;
  private String readFailure = "";

  TextJob(
      String name,
      TextLookahead source,
      Pacing pacing,
      OutputTranslator translator,
      @Nullable Overprinter overprinter) {
    super(name, JobKind.TEXT, 0);
    this.source = source;
    this.pacing = pacing;
    this.translator = translator;
    this.overprinter = overprinter;
    length = source.length();
    exhausted = length == 0;
  }

  private void readAhead() {
    if (!begun && overprinter != null) {
      overprinter.startAt(translator.column());
    }
    begun = true;
    coveredBefore = ahead.isEmpty() ? covered : coveredBefore;
    while (ahead.isEmpty() && !exhausted) {
      int next = readCode();
      exhausted = next == CodeSource.END || ++read == length;
      if (overprinter == null && next != CodeSource.END) {
        ahead.add(next);
      } else if (overprinter != null) {
        overprinter.type(next, ahead);
        if (exhausted) {
          overprinter.type(CodeSource.END, ahead);
        }
      }
      covered = overprinter == null || overprinter.holdsNoInk() ? read : covered;
    }
  }

  private int readCode() {
    try {
      int next = source.next();
      if (next == CodeSource.END) {
        readFailure = "it ended sooner than it had when it was opened";
      }
      return next;
    } catch (BadInput e) {
      readFailure = String.valueOf(e.getMessage()).replaceFirst("\\.$", "");
      return CodeSource.END;
    }
  }

  @Override
  boolean isReady() {
    return !isSpent();
  }

  @Override
  int upcoming() {
    readAhead();
    return ahead.isEmpty() ? CodeSource.END : ahead.peek(0);
  }

  @Override
  void prepare(long now) {
    readAhead();
    if (!ahead.isEmpty()) {
      int next = ahead.remove();
      add(translator, next, ahead.isEmpty() ? covered : coveredBefore);
      readAhead();
    } else if (!readFailure.isEmpty()) {
      fail(readFailure);
    }
  }

  @Override
  boolean isSpent() {
    return exhausted && ahead.isEmpty() && readFailure.isEmpty();
  }

  @Override
  void drop() {
    super.drop();
    translator.dropped();
  }

  @Override
  Pacing ownPacing() {
    return pacing;
  }

  @Override
  long unsent() {
    return state() == JobState.CANCELLED ? 0 : length - position();
  }

  @Override
  Transfer transfer(Pacing chosen, long characterTime) {
    boolean timed = characterTime + chosen.characterDelay() > 0;
    long symbols = timed ? source.symbolsLeft() + ahead.size() + pendingCount() : 0;
    return progress(length, symbols, chosen, characterTime);
  }

  /** The source is closed as soon as it can be, since a pipe is read no further until then. */
  @Override
  void handedOver() {
    release();
  }

  @Override
  void release() {
    if (!closed) {
      closed = true;
      source.close();
    }
  }

  @Override
  JobResult result(String obstacle) {

    // Spaces at the very end of a line are never sent to a terminal.
    if (isWhole()) {
      setPosition(length);
    }
    return super.result(obstacle);
  }

  @Override
  @Nullable JobReport report(JobResult result) {
    return switch (result.end()) {
      case COMPLETE -> doubtAfterOutage("character");
      case CANCELLED ->
          begun
              ? JobReport.info(
                  "Cancelled " + name + " after " + Words.count(position(), "character") + ".")
              : null;
      case INCOMPLETE ->
          JobReport.fault(
              name
                  + " has "
                  + Words.count(length - position(), "character")
                  + " unsent"
                  + (position() == 0
                      ? ", which is all of it"
                      : ", after " + Words.count(position(), "character"))
                  + ": "
                  + result.cause()
                  + ".");
    };
  }
}
