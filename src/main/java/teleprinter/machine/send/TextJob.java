package teleprinter.machine.send;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.failure.BadInput;
import teleprinter.failure.Words;
import teleprinter.frame.SymbolQueue;
import teleprinter.machine.JobResult;
import teleprinter.machine.Pacing;
import teleprinter.machine.Transfer;
import teleprinter.machine.layout.OutputTranslator;
import teleprinter.machine.layout.Overprinter;
import teleprinter.machine.layout.TextLookahead;
import teleprinter.text.CodeSource;

/** Sends a text: a file, a paste, or a piece of a pipe. */
public class TextJob extends Job {
  /** The position at which a line of the file starts. */
  private record LineStart(long position, long line) {}

  final TextLookahead source;
  private final long length;
  private final Pacing pacing;
  private final OutputTranslator translator;
  private final @Nullable Overprinter overprinter;

  /**
   * Codes are read one step ahead, so that the end of the text is known when its last character is
   * sent.
   */
  private final SymbolQueue ahead = new SymbolQueue();

  /** The line that is being sent, and those that have been read ahead of it. */
  private final List<LineStart> lines = new ArrayList<>();

  private long read;

  /** How many characters of the text have come out of the overprinter completely. */
  private long covered;

  private long coveredBefore;
  private boolean reading;
  private boolean exhausted;
  private boolean closed;
  private boolean owesOutageWarning;
  private String readFailure = "";

  public TextJob(
      String name,
      JobKind kind,
      TextLookahead source,
      Pacing pacing,
      OutputTranslator translator,
      @Nullable Overprinter overprinter) {
    super(name, kind, 0);
    this.source = source;
    this.pacing = pacing;
    this.translator = translator;
    this.overprinter = overprinter;
    length = source.length();
    exhausted = length == 0;
    lines.add(new LineStart(0, source.line()));
  }

  private void readAhead() {
    if (!reading && overprinter != null) {
      overprinter.startAt(translator.column());
    }
    reading = true;
    if (ahead.isEmpty()) {
      coveredBefore = covered;
    }
    while (ahead.isEmpty() && !exhausted) {
      int next = readCode();
      if (source.line() != lines.get(lines.size() - 1).line()) {
        lines.add(new LineStart(read, source.line()));
      }
      exhausted = next == CodeSource.END || ++read == length;
      if (overprinter == null && next != CodeSource.END) {
        ahead.add(next);
      } else if (overprinter != null) {
        overprinter.type(next, ahead);
        if (exhausted) {
          overprinter.type(CodeSource.END, ahead);
        }
      }
      if (overprinter == null || overprinter.holdsNoInk()) {
        covered = read;
      }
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
  protected boolean isReady() {
    return !isSpent();
  }

  @Override
  protected int upcoming() {
    readAhead();
    return ahead.isEmpty() ? CodeSource.END : ahead.peek(0);
  }

  @Override
  protected void prepare(long now) {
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
  protected boolean isSpent() {
    return exhausted && ahead.isEmpty() && readFailure.isEmpty();
  }

  @Override
  void taken(PendingSymbol symbol, long now) {
    super.taken(symbol, now);
    while (lines.size() > 1 && lines.get(1).position() <= position()) {
      lines.remove(0);
    }
  }

  @Override
  long line() {
    return lines.get(0).line();
  }

  @Override
  protected String place() {
    return "after "
        + Words.count(position(), "character")
        + (line() > 0 ? ", at line " + line() : "");
  }

  /** Whether nothing but line ends remains to be handed over. */
  final boolean hasOnlyLineEndsLeft() {
    return IntStream.range(0, ahead.size()).allMatch(at -> ahead.peek(at) == CodeSource.LINE_END)
        && source.hasOnlyLineEndsLeft();
  }

  @Override
  protected boolean interrupt() {
    owesOutageWarning = hasBegun();
    return owesOutageWarning;
  }

  @Override
  @Nullable JobReport takeNews() {
    if (!owesOutageWarning) {
      return null;
    }
    owesOutageWarning = false;
    return JobReport.warning(
        name
            + " goes on "
            + place()
            + ". Characters may be missing there, since the line was lost. Check the far end.");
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
  protected Transfer transfer(Pacing chosen, long characterTime) {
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
  protected void release() {
    if (!closed) {
      closed = true;
      source.close();
    }
  }

  @Override
  protected JobResult result(String obstacle) {

    // Spaces at the very end of a line are never sent to a terminal.
    if (isWhole()) {
      setPosition(length);
    }
    return super.result(obstacle);
  }

  @Override
  protected @Nullable JobReport report(JobResult result) {
    return switch (result.end()) {
      case COMPLETE -> doubtAfterOutage();
      case CANCELLED ->
          reading
              ? JobReport.info("Cancelled " + name + " " + place() + ".").and(restartAdvice())
              : null;
      case INCOMPLETE ->
          JobReport.fault(
                  name
                      + " has "
                      + Words.count(length - position(), "character")
                      + " unsent"
                      + (position() == 0 ? ", which is all of it" : ", " + place())
                      + ": "
                      + result.cause()
                      + ".")
              .and(restartAdvice());
    };
  }

  private Message restartAdvice() {
    return position() > 0 && line() > 1
        ? Message.of(" To go on from that line, ", new Cure.StartAtLine(line()), ".")
        : Message.of("");
  }
}
