package teleprinter.machine.send;

import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.NEVER;
import static teleprinter.frame.Nanos.SECOND;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import teleprinter.ascii.Ascii;
import teleprinter.device.Keys;
import teleprinter.machine.JobResult;
import teleprinter.machine.Pacing;
import teleprinter.machine.Status;
import teleprinter.machine.layout.OutputTranslator;
import teleprinter.machine.layout.TextLookahead;
import teleprinter.machine.rules.LineRules;
import teleprinter.text.CodeSource;

/** Sends a text as a program: all of it, or else an error that says where it stopped. */
public final class ProgramJob extends TextJob {
  /** How long after the last character the far end may still report that it gave the program up. */
  private static final long TIME_TO_OBJECT = 500 * MILLISECOND;

  /** How long a DC3 before the last line end must stand, to be the end and not a pause. */
  private static final long CLOSING_DC3 = 2 * SECOND;

  private final BooleanSupplier held;
  private final boolean hasCancelCodes;
  private final boolean eightBits;
  private long endsAt = NEVER;
  private boolean atDc3;
  private boolean accepted;
  private boolean answered;

  /** {@code exact} ends the lines, and {@code held} tells whether the far end's DC3 is in force. */
  public ProgramJob(
      String name,
      CodeSource text,
      Pacing pacing,
      LineRules rules,
      OutputTranslator exact,
      BooleanSupplier held) {
    super(
        name,
        JobKind.PROGRAM,
        new TextLookahead(text, exact, null, rules.code),
        pacing,
        exact,
        null);
    this.held = held;
    hasCancelCodes = !rules.device.get(Keys.CANCEL_CODES).isBlank();
    eightBits = rules.frame.dataBits() == Byte.SIZE;
  }

  @Override
  int codeOf(int symbol) {
    return eightBits ? symbol : super.codeOf(symbol);
  }

  private boolean isAllSent() {
    return super.isWhole();
  }

  @Override
  long tick(long now) {
    boolean closing = !isAllSent() && held.getAsBoolean() && !isInFlight() && isAtLastLineEnd();
    if (isStopped() || !(closing || isAllSent())) {
      endsAt = NEVER;
      return NEVER;
    }
    if (endsAt == NEVER || closing != atDc3) {
      endsAt = now + (closing ? CLOSING_DC3 : hasCancelCodes ? TIME_TO_OBJECT : 0);
    }
    atDc3 = closing;
    accepted = now >= endsAt;
    // The line end is still owed, and the sender takes it from here after this job has ended.
    while (accepted && isReady()) {
      prepare(now);
    }
    return Math.max(now, endsAt);
  }

  /** Whether all that is unsent is line ends, or the rest of one. */
  private boolean isAtLastLineEnd() {
    PendingSymbol next = peek();
    int code = next == null ? Ascii.LF : codeOf(next.symbol);
    return (code == Ascii.LF || code == Ascii.CR || code == Ascii.NUL) && hasOnlyLineEndsLeft();
  }

  @Override
  void farEndFinished() {
    accepted |= isAllSent();
  }

  @Override
  protected boolean interrupt() {
    // A loader may well close the line as soon as it has answered.
    accepted |= answered && isAllSent();
    return hasBegun() && !accepted;
  }

  @Override
  public void take(int symbol, int code, long now) {
    answered |= Ascii.isGraphic(code) && isAtLastLineEnd();
  }

  boolean hasHighBytes() {
    return source.hasHighBytes();
  }

  @Override
  public boolean isOver() {
    return accepted || (super.isOver() && (isStopped() || !hasBegun()));
  }

  @Override
  public boolean isWhole() {
    return accepted || isAllSent();
  }

  @Override
  protected Status.Work waitsAs() {
    return Status.Work.BUSY;
  }

  @Override
  protected @Nullable JobReport report(JobResult result) {
    if (result.end() == JobResult.End.COMPLETE) {
      return atDc3
          ? JobReport.info(
              "The far end ended "
                  + name
                  + " with DC3, so its last line end waits until more is sent.")
          : null;
    }
    if (!hasBegun()) {
      return JobReport.fault(name + " was not sent: " + result.cause() + ".");
    }
    String where =
        isWhole()
            ? " was sent to its end"
                + (line() > 0 ? ", at line " + line() : "")
                + ", but may not have arrived whole"
            : " stopped " + place();
    return JobReport.fault(name + where + ": " + result.cause() + "." + ProgramRules.START_AGAIN);
  }
}
