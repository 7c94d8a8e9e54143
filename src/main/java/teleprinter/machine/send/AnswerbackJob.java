package teleprinter.machine.send;

import static teleprinter.ascii.Ascii.ENQ;
import static teleprinter.ascii.Ascii.NUL;
import static teleprinter.frame.Nanos.NEVER;
import static teleprinter.frame.Nanos.SECOND;

import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.ascii.Ascii;
import teleprinter.code.Code;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.frame.Symbol;
import teleprinter.machine.JobResult;
import teleprinter.machine.Notice;
import teleprinter.machine.layout.OutputTranslator;

/** Asks a terminal who it is. */
public final class AnswerbackJob extends Job {
  private static final long FIRST_WAIT = 3 * SECOND;
  private static final long SILENCE = SECOND;
  private static final int LONGEST = 64;

  private final Device device;
  private final Code own;
  private final StringBuilder answer = new StringBuilder();
  private boolean asked;
  private boolean over;
  private long lastSound;

  public AnswerbackJob(Device device) {
    super("the answerback", JobKind.REQUEST, 0);
    this.device = device;
    own = Code.of(device);
  }

  @Override
  protected boolean isReady() {
    return !asked;
  }

  @Override
  protected void prepare(long now) {
    asked = true;
    add(OutputTranslator.EXACT, device.get(Keys.FRAME).encode(ENQ), 0);
  }

  @Override
  void taken(PendingSymbol pending, long now) {
    lastSound = now;
  }

  @Override
  public void take(int symbol, int code, long now) {
    boolean shift = code == NUL && own.hasShifts();
    if (symbol != Symbol.BREAK && !shift && asked && !over) {
      answer.append(
          Ascii.isSpacing(code)
              ? String.valueOf((char) code)
              : "<" + device.get(Keys.EDITION).label(code) + ">");
      lastSound = now;
      setPosition(position() + 1);
      over = position() == LONGEST;
    }
  }

  @Override
  long tick(long now) {
    if (!asked || over || !isSettled()) {
      return NEVER;
    }
    long deadline = lastSound + (position() == 0 ? FIRST_WAIT : SILENCE);
    over = now >= deadline;
    return Math.max(now, deadline);
  }

  /**
   * If the line is lost in the middle of the answer, the question is asked again from the start.
   */
  @Override
  protected boolean interrupt() {
    if (over || isStopped()) {
      return false;
    }
    discardPending();
    answer.setLength(0);
    setPosition(0);
    asked = false;
    return true;
  }

  @Override
  protected boolean isSpent() {
    return over;
  }

  @Override
  public boolean isWhole() {
    return over && position() > 0;
  }

  @Override
  protected JobResult result(String obstacle) {
    return over && position() == 0 ? incomplete("nothing came") : super.result(obstacle);
  }

  @Override
  protected JobReport report(JobResult result) {
    if (result.end() == JobResult.End.COMPLETE) {
      return JobReport.result("answerback: " + answer);
    }
    if (over) {
      return new JobReport(
          Notice.Kind.FAULT,
          Message.of(
              "No answerback came. Its drum may be blank or absent; if its keys do not arrive"
                  + " either, ",
              Cure.Plain.PROBE,
              "."));
    }
    String soFar = position() == 0 ? "" : " So far it was: " + answer;
    return result.end() == JobResult.End.CANCELLED
        ? JobReport.info("Cancelled the answerback." + soFar)
        : JobReport.fault("The answerback is incomplete: " + result.cause() + "." + soFar);
  }
}
