package teleprinter.machine;

import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.NEVER;
import static teleprinter.frame.Nanos.SECOND;

import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teleprinter.ascii.Ascii;
import teleprinter.code.Code;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.machine.layout.OutputTranslator;
import teleprinter.machine.layout.ProgramTranslator;
import teleprinter.machine.layout.TextLookahead;
import teleprinter.text.CodeSource;

/** Sends a text as a program: all of it, or else an error that says where it stopped. */
final class ProgramJob extends TextJob {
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

  /** {@code held} tells whether the far end's DC3 is in force. */
  ProgramJob(
      String name,
      CodeSource text,
      Pacing pacing,
      Device device,
      IntStream lineEnd,
      BooleanSupplier held) {
    this(name, text, pacing, device, new ProgramTranslator(device, lineEnd), held);
  }

  private ProgramJob(
      String name,
      CodeSource text,
      Pacing pacing,
      Device device,
      OutputTranslator exact,
      BooleanSupplier held) {
    super(
        name,
        JobKind.PROGRAM,
        new TextLookahead(text, exact, null, Code.of(device)),
        pacing,
        exact,
        null);
    this.held = held;
    hasCancelCodes = !device.get(Keys.CANCEL_CODES).isBlank();
    eightBits = device.get(Keys.FRAME).dataBits() == Byte.SIZE;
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
  boolean interrupt() {
    return hasBegun() && !accepted;
  }

  @Override
  boolean isOver() {
    return accepted || (super.isOver() && (isStopped() || !hasBegun()));
  }

  @Override
  boolean isWhole() {
    return accepted || isAllSent();
  }

  @Override
  Status.Work waitsAs() {
    return Status.Work.BUSY;
  }

  /** A program that the user cancelled is incomplete too, since the far end may run what it has. */
  @Override
  JobResult result(String obstacle) {
    JobResult result = super.result(obstacle);
    return result.end() == JobResult.End.CANCELLED ? incomplete("it was cancelled") : result;
  }

  @Override
  @Nullable JobReport report(JobResult result) {
    if (result.end() == JobResult.End.COMPLETE) {
      return atDc3
          ? JobReport.info(
              "The far end ended " + name + " with DC3, so its last line end was not sent.")
          : null;
    }
    if (!hasBegun()) {
      return JobReport.fault(name + " was not sent: " + result.cause() + ".");
    }
    String where =
        isAllSent()
            ? " was sent to its end"
                + (line() > 0 ? ", at line " + line() : "")
                + ", but may not have arrived whole"
            : " stopped " + place();
    return JobReport.fault(name + where + ": " + result.cause() + "." + ProgramRules.START_AGAIN);
  }
}
