package teleprinter.machine.send;

import static teleprinter.ascii.Ascii.DC1;
import static teleprinter.ascii.Ascii.DC3;
import static teleprinter.frame.Nanos.NEVER;
import static teleprinter.frame.Nanos.SECOND;
import static teleprinter.machine.send.ReceivedRows.RUNNING;
import static teleprinter.machine.send.ReceivedRows.SILENCE;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.ascii.Ascii;
import teleprinter.code.Code;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.failure.BadInput;
import teleprinter.failure.Words;
import teleprinter.frame.Frame;
import teleprinter.frame.Symbol;
import teleprinter.machine.Effects;
import teleprinter.machine.JobResult;
import teleprinter.machine.Motion;
import teleprinter.machine.Notice;
import teleprinter.machine.Pacing;
import teleprinter.machine.Transfer;
import teleprinter.tape.PunchedTape;
import teleprinter.tape.Tape;
import teleprinter.tape.survey.Survey;

/** Runs a terminal's tape reader, with DC1 and DC3, and keeps all eight bits of every row. */
public final class ReadTapeJob extends Job {
  /** Time for someone to walk to the reader and push its lever. */
  private static final long FIRST_WAIT = 30 * SECOND;

  /**
   * A reader sends a few more rows after our DC3. Rows that come within this time belong to the
   * tape.
   */
  private static final long OVERRUN = SECOND;

  private enum Stage {
    TO_ASK,
    LISTENING,
    CLOSING,
    OVER
  }

  private record Heard(int symbol, long time) {}

  private final Device device;
  private final Frame frame;
  private final boolean startsByHand;
  private final ReceivedRows received;
  private final String blindSpot;
  private final Effects effects;
  private final Deque<Heard> late = new ArrayDeque<>();
  private Stage stage = Stage.TO_ASK;
  private long lastSound;
  private long lastMissed = -1;
  private long rowsWhenLost;
  private boolean warned;
  private boolean asked;
  private boolean readerOn;
  private boolean fellSilent;
  private Message verdict = Message.of("");
  private boolean damaged;

  public ReadTapeJob(Device device, Supplier<PunchedTape> tape, String blindSpot, Effects effects) {
    this(device, new ReceivedRows(tape, Code.of(device).tracks()), blindSpot, effects);
  }

  private ReadTapeJob(Device device, ReceivedRows received, String blindSpot, Effects effects) {
    super("the terminal's tape", JobKind.REQUEST, 0);
    this.device = device;
    frame = device.get(Keys.FRAME);
    startsByHand = !Code.of(device).hasDeviceControls();
    this.received = received;
    this.blindSpot = blindSpot;
    this.effects = effects;
  }

  /** Throws {@link BadInput} if the line would drop track 8 of a tape that is read. */
  public static void check(Device device) {
    if (device.line().uartFrame().dataBits() < Code.of(device).tracks()) {
      throw new BadInput(
          Message.of(
              "this line carries only 7 data bits, so track 8 of the tape would be lost. ",
              Tape.eightBitsOn(device.line()),
              "."));
    }
  }

  /**
   * Takes a symbol that arrives after this job is over. If rows come faster than anyone could type,
   * the tape has started again, and this returns a new job that adds them to the same tape.
   */
  public Optional<ReadTapeJob> heardLate(int symbol, long now) {
    if (stage != Stage.OVER || !fellSilent || symbol == Symbol.BREAK) {
      return Optional.empty();
    }
    late.add(new Heard(symbol, now));
    late.removeIf(heard -> now - heard.time() > (RUNNING + 2) * device.cycleTime());
    if (late.size() < RUNNING) {
      return Optional.empty();
    }
    ReadTapeJob more = new ReadTapeJob(device, received, blindSpot, effects);
    more.stage = Stage.LISTENING;
    late.forEach(heard -> more.take(heard.symbol(), 0, heard.time()));
    return Optional.of(more);
  }

  private boolean isRunning() {
    return received.everRan() && (rowsWhenLost == 0 || position() - rowsWhenLost >= RUNNING);
  }

  @Override
  protected boolean isReady() {
    return stage == Stage.TO_ASK;
  }

  @Override
  protected void prepare(long now) {
    stage = Stage.LISTENING;
    lastSound = now;
    if (startsByHand) {
      return;
    }
    asked = true;
    readerOn = true;
    addControl(frame.encode(DC1));
  }

  @Override
  void taken(PendingSymbol pending, long now) {
    lastSound = now;
    readerOn = Ascii.code(pending.symbol) == DC1;
  }

  /** A DC1 is not taken back, because a new one is prepared when the user goes on. */
  @Override
  protected void giveBack(PendingSymbol pending) {
    if (Ascii.code(pending.symbol) != DC1) {
      super.giveBack(pending);
    }
  }

  @Override
  public void echoSpoilt() {
    if (stage != Stage.TO_ASK) {
      received.doubt(
          "our own echo came back damaged after row "
              + position()
              + ", so rows may be missing there");
    }
  }

  @Override
  public void missed(long now) {
    lastMissed = now;
  }

  @Override
  public void take(int symbol, int code, long now) {
    // A reader that is started by hand may have been running before we listened.
    if (startsByHand
        && position() == 0
        && lastMissed >= 0
        && now - lastMissed < 2 * device.cycleTime()) {
      received.doubt(
          "rows were already coming while the motor started, so its start may be missing");
    }
    lastSound = now;
    if (symbol == Symbol.BREAK) {
      if (isRunning()) {
        received.doubt(
            "the line opened after row " + position() + ", so rows may be missing there");
      }
      return;
    }
    received.add(symbol, now);
    effects.moved(Motion.PUNCH);
    setPosition(received.rows());
    warned = false;
  }

  @Override
  long tick(long now) {
    if (state() == JobState.PAUSED || !isSettled() || isReady() || isSpent()) {
      return NEVER;
    }
    long wait =
        stage == Stage.CLOSING
            ? OVERRUN
            : !isRunning() ? FIRST_WAIT : warned ? patience() : SILENCE;
    if (now < lastSound + wait) {
      return lastSound + wait;
    }
    if (stage == Stage.CLOSING) {
      stage = Stage.OVER;
    } else if (isRunning() && !warned && !received.hasTrailer() && patience() > SILENCE) {
      warned = true;
      effects.advise(
          Notice.Kind.INFO,
          Message.of(
              "The tape stopped after row "
                  + position()
                  + " with no trailer, so it may not have ended. Waiting "
                  + Words.duration(patience())
                  + " for more; to wait longer, ",
              new Cure.Setting(
                  Keys.READ_WAIT_S.name(), Words.number(device.get(Keys.READ_WAIT_S) * 3)),
              "."));
    } else {
      fellSilent = true;
      close();
    }
    return now;
  }

  private long patience() {
    return (long) (device.get(Keys.READ_WAIT_S) * SECOND);
  }

  private void close() {
    stage = asked ? Stage.CLOSING : Stage.OVER;
    discardPending();
    if (asked) {
      addControl(frame.encode(DC3));
    }
  }

  @Override
  protected void stopped() {
    if (stage == Stage.TO_ASK || stage == Stage.LISTENING) {
      close();
    }
  }

  @Override
  protected boolean interrupt() {
    if (stage == Stage.CLOSING || stage == Stage.OVER) {
      discardPending();
      stage = Stage.OVER;
      return false;
    }
    if (asked || position() > 0) {
      received.doubt(
          "the line was lost "
              + (position() == 0 ? "before the first row" : "after row " + position())
              + ", so rows may be missing there");
    }
    discardPending();
    stage = Stage.TO_ASK;
    rowsWhenLost = position();
    return true;
  }

  @Override
  protected boolean isSpent() {
    return stage == Stage.OVER;
  }

  @Override
  public boolean isOver() {
    return isSpent();
  }

  @Override
  protected Transfer transfer(Pacing pacing, long characterTime) {
    return new Transfer(name, position(), Transfer.UNKNOWN, 0);
  }

  /**
   * A reading that the user stopped is incomplete and not cancelled, because its file could be
   * mistaken for the whole tape.
   */
  @Override
  protected JobResult result(String obstacle) {
    List<String> causes = received.doubts();
    if (!fellSilent) {
      causes.add(
          (state() == JobState.CANCELLED ? "the reading was cancelled" : "the run ended")
              + " before the tape did");
    } else if (!received.everRan()) {
      causes.add(position() == 0 ? "nothing came" : "so few rows may be only noise on the line");
    }
    Survey found = received.survey();
    verdict = Message.of("verdict: " + found.summary() + ".");
    if (!found.faults().isEmpty()) {
      verdict = verdict.and(" ").and(found.cure());
    }
    damaged = causes.isEmpty() && !found.faults().isEmpty();
    if (damaged) {
      return incomplete("what was read is damaged");
    }
    return causes.isEmpty()
        ? new JobResult(name, JobResult.End.COMPLETE, position(), "")
        : incomplete(String.join("; ", causes));
  }

  @Override
  protected JobReport report(JobResult result) {
    String rows = Words.count(position(), "row");
    if (result.end() == JobResult.End.COMPLETE || damaged) {
      String read =
          "read "
              + rows
              + " from the terminal's reader"
              + (received.remarks().isEmpty() ? "" : "." + received.remarks())
              + "\n";
      String doubt =
          blindSpot.isEmpty()
              ? ""
              : "\n"
                  + blindSpot
                  + " The verdict rests on the tape's own checks alone; read it twice, and"
                  + " compare.";
      return (damaged ? JobReport.fault(read) : JobReport.result(read)).and(verdict.and(doubt));
    }
    if (fellSilent && position() == 0 && received.doubts().isEmpty()) {
      return JobReport.fault(
          "The terminal's reader sent nothing. Load the tape and close the lid; if the reader is"
              + " not automatic, push its lever to START within 30 s.");
    }
    return JobReport.fault(
        "The tape that was read may not be whole: "
            + result.cause()
            + ". It has "
            + rows
            + ", all kept. Read the tape again from its start, into another file."
            + (readerOn || stage != Stage.OVER
                ? " The terminal's reader may still be running; stop it by hand."
                : ""));
  }
}
