package teleprinter.machine.send;

import static java.util.Objects.requireNonNullElse;
import static teleprinter.ascii.Ascii.DC1;
import static teleprinter.ascii.Ascii.DC2;
import static teleprinter.ascii.Ascii.DC4;
import static teleprinter.ascii.Ascii.ENQ;
import static teleprinter.ascii.Ascii.NUL;
import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.NEVER;

import java.util.Objects;
import java.util.stream.IntStream;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.ascii.Ascii;
import teleprinter.code.Decoder;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.failure.BadInput;
import teleprinter.failure.Words;
import teleprinter.frame.Frame;
import teleprinter.machine.Effects;
import teleprinter.machine.JobResult;
import teleprinter.machine.Notice;
import teleprinter.machine.Pacing;
import teleprinter.machine.Transfer;
import teleprinter.machine.layout.OutputTranslator;
import teleprinter.machine.receive.FlowControl;
import teleprinter.machine.rules.LineRules;
import teleprinter.tape.Tape;
import teleprinter.text.CodeSource;

/**
 * Sends a tape to a terminal's punch. If the punch obeys DC2 and DC4, the tape is sent between
 * those codes.
 */
public final class PunchTapeJob extends Job {
  /** After this much silence, the terminal has finished any answer that a row set off. */
  private static final long SILENCE = 1500 * MILLISECOND;

  private final Tape tape;
  private final Frame frame;
  private final boolean controlled;
  private final Decoder meanings;
  private int next;
  private boolean punchOn;

  /**
   * Whether we have switched the punch on with DC2, and the line has not yet taken a DC4 to switch
   * it off.
   */
  private boolean leftOn;

  /** A WRU or DC1 on the tape may have set off the terminal's answerback or its reader. */
  private boolean mayBeAnswered;

  private long lastSound;
  private long ignored;

  public PunchTapeJob(LineRules rules, String name, Tape tape, int firstRow, Effects effects) {
    super(
        name,
        rules.programs ? JobKind.PROGRAM_PUNCH_TAPE : JobKind.PUNCH_TAPE,
        Objects.checkIndex(firstRow, tape.length() + 1));
    this.tape = tape.onTracks(rules.code.tracks());
    frame = rules.frame;
    meanings = rules.code.decoder();
    controlled = rules.deviceControls && rules.device.get(Keys.PUNCH_CONTROL);
    next = firstRow;
    if (rules.deviceControls && !controlled) {
      effects.advise(
          Notice.Kind.INFO,
          Message.of(
              "The punch of "
                  + rules.device.name()
                  + " ignores DC2, so it must be on already. If yours obeys DC2 and DC4, ",
              new Cure.Setting(Keys.PUNCH_CONTROL.name(), "true"),
              "."));
    }
  }

  /** Throws {@link BadInput} if a device's punch would not give this tape row for row. */
  public static void check(Device device, boolean binary, String name, Tape tape) {
    tape.checkCarriedBy(device.line(), name);
    if (device.get(Keys.PUNCH_CONTROL)
        && !device.get(Keys.PUNCH_DC4)
        && !binary
        && IntStream.range(0, tape.length()).anyMatch(i -> Ascii.code(tape.row(i)) == Ascii.DC4)) {
      throw new BadInput(
          Message.of(
              name
                  + " holds a DC4, which this punch obeys without punching it. Lock the punch on by"
                  + " hand, and ",
              Cure.Plain.SEND_BINARY,
              "."));
    }
  }

  @Override
  protected boolean isReady() {
    return !isSpent();
  }

  @Override
  protected int upcoming() {
    return isSpent() ? CodeSource.END : Ascii.code(tape.row(next));
  }

  @Override
  protected void prepare(long now) {
    if (controlled && !punchOn) {
      punchOn = true;
      leftOn = true;
      add(OutputTranslator.EXACT, frame.encode(DC2), next);
      return;
    }
    int row = tape.row(next++);
    add(OutputTranslator.EXACT, row, next);
    int meaning = meanings.read(row);
    mayBeAnswered |= meaning == ENQ || meaning == DC1;
    punchOn &= Ascii.code(row) != DC4;
    if (isSpent() && punchOn) {
      addControl(frame.encode(DC4));
    }
  }

  @Override
  void taken(PendingSymbol pending, long now) {
    super.taken(pending, now);
    lastSound = now;
    leftOn &=
        !(Ascii.code(pending.symbol) == DC4
            && !isInFlight()
            && (pending.control || super.isOver()));
  }

  /**
   * What the terminal sends during punching is counted and dropped, because the tape itself may
   * have set it off.
   */
  @Override
  public void take(int symbol, int code, long now) {
    lastSound = now;
    ignored += FlowControl.isControl(code) || code == NUL ? 0 : 1;
  }

  @Override
  long tick(long now) {
    if (!mayBeAnswered || !super.isOver() || isInFlight()) {
      return NEVER;
    }
    mayBeAnswered = now < lastSound + SILENCE;
    return Math.max(now, lastSound + SILENCE);
  }

  @Override
  public boolean isOver() {
    return super.isOver() && (!mayBeAnswered || (isStopped() && state() != JobState.CANCELLED));
  }

  @Override
  protected void stopped() {
    if (leftOn && !hasPending() && !(isSpent() && !hasDropped())) {
      addControl(frame.encode(DC4));
    }
  }

  @Override
  protected boolean interrupt() {
    return !isWhole() || !super.isOver();
  }

  @Override
  protected boolean isSpent() {
    return next == tape.length();
  }

  @Override
  public boolean isWhole() {
    return position() == tape.length();
  }

  @Override
  long unsent() {
    return state() == JobState.CANCELLED ? 0 : tape.length() - position();
  }

  @Override
  protected Transfer transfer(Pacing pacing, long characterTime) {
    return progress(tape.length(), tape.length() - position(), pacing, characterTime);
  }

  @Override
  protected JobReport report(JobResult result) {
    String byHand = leftOn ? " The terminal's punch may still be on; switch it off by hand." : "";
    String unheard =
        ignored == 0
            ? ""
            : " "
                + Words.count(ignored, "character")
                + " came from the terminal during the punching, and had no effect.";
    if (result.end() != JobResult.End.COMPLETE) {
      return rowsLeft(result, tape.length(), byHand + unheard);
    }
    return requireNonNullElse(
        doubtAfterOutage(),
        JobReport.result(
            "sent "
                + Words.count(position() - start(), "row")
                + " to the terminal's punch"
                + (leftOn || ignored > 0 ? "." + byHand + unheard : "")));
  }
}
