package teleprinter.machine;

import static teleprinter.ascii.Ascii.DC1;
import static teleprinter.ascii.Ascii.DC3;
import static teleprinter.frame.Nanos.NEVER;
import static teleprinter.frame.Nanos.SECOND;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import teleprinter.ascii.Ascii;
import teleprinter.code.Code;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.failure.Words;
import teleprinter.frame.Frame;
import teleprinter.frame.Symbol;
import teleprinter.tape.PunchedTape;
import teleprinter.tape.survey.Survey;

/** Runs a terminal's tape reader, with DC1 and DC3, and keeps all eight bits of every row. */
final class ReadTapeJob extends Job {
  /** Time for someone to walk to the reader and push its lever. */
  private static final long FIRST_WAIT = 30 * SECOND;

  private static final long SILENCE = 3 * SECOND;

  /** A reader overruns its DC3, and those rows belong to the tape. */
  private static final long OVERRUN = SECOND;

  /** A motor or a plug makes a stray byte or two. This many in a run are a tape. */
  private static final int RUNNING = 8;

  private static final int DOUBTS_NAMED = 5;

  private enum Stage {
    TO_ASK,
    LISTENING,
    CLOSING,
    OVER
  }

  private final Frame frame;
  private final boolean startsByHand;
  private final Supplier<PunchedTape> tape;
  private final String blindSpot;
  private final Effects effects;
  private final List<String> doubts = new ArrayList<>();
  private Stage stage = Stage.TO_ASK;
  private long lastSound;
  private long lastRow;
  private int run;
  private boolean running;
  private boolean everRan;
  private long strays;
  private boolean asked;
  private boolean readerOn;
  private boolean fellSilent;
  private String verdict = "";
  private boolean damaged;
  private long unnamedDoubts;

  ReadTapeJob(Device device, Supplier<PunchedTape> tape, String blindSpot, Effects effects) {
    super("the terminal's tape", Turn.EXCLUSIVE, 0);
    frame = device.get(Keys.FRAME);
    startsByHand = !Code.of(device).hasDeviceControls();
    this.tape = tape;
    this.blindSpot = blindSpot;
    this.effects = effects;
  }

  @Override
  boolean isReady() {
    return stage == Stage.TO_ASK;
  }

  @Override
  void prepare(long now) {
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
  void taken(Piece piece, long now) {
    lastSound = now;
    readerOn = Ascii.code(piece.symbol) == DC1;
  }

  /** The DC1 is made afresh when the user goes on. */
  @Override
  void giveBack(Piece piece) {
    if (Ascii.code(piece.symbol) != DC1) {
      super.giveBack(piece);
    }
  }

  @Override
  public boolean takesData() {
    return true;
  }

  @Override
  public void echoSpoilt() {
    if (stage != Stage.TO_ASK) {
      doubt("our own echo was spoilt after row " + position + ", so rows may be missing there");
    }
  }

  @Override
  public void take(int symbol, int code, long now) {
    lastSound = now;
    if (symbol == Symbol.BREAK) {
      if (running) {
        doubt("the line opened after row " + position + ", so rows may be missing there");
      }
      return;
    }
    tape.get().punch(Symbol.bits(symbol));
    effects.moved(Motion.PUNCH);
    position++;
    if (Symbol.isDamaged(symbol)) {
      doubt("the port reported row " + position + " damaged");
    }
    run = run > 0 && now - lastRow < SILENCE ? run + 1 : 1;
    lastRow = now;
    if (run >= RUNNING) {
      strays = everRan ? strays : position - run;
      running = true;
      everRan = true;
    }
  }

  private void doubt(String what) {
    if (doubts.size() < DOUBTS_NAMED) {
      doubts.add(what);
    } else {
      unnamedDoubts++;
    }
  }

  @Override
  long tick(long now) {
    if (awaitsUser || inFlight > 0 || !outgoing.isEmpty() || isReady() || isSpent()) {
      return NEVER;
    }
    long wait = stage == Stage.CLOSING ? OVERRUN : running ? SILENCE : FIRST_WAIT;
    if (now < lastSound + wait) {
      return lastSound + wait;
    }
    if (stage == Stage.CLOSING) {
      stage = Stage.OVER;
    } else {
      fellSilent = true;
      close();
    }
    return now;
  }

  private void close() {
    stage = asked ? Stage.CLOSING : Stage.OVER;
    outgoing.clear();
    if (asked) {
      addControl(frame.encode(DC3));
    }
  }

  @Override
  void stop(Stop why) {
    super.stop(why);
    if (stage == Stage.TO_ASK || stage == Stage.LISTENING) {
      close();
    }
  }

  @Override
  void lineLost() {
    if (stage == Stage.CLOSING || stage == Stage.OVER) {
      outgoing.clear();
      stage = Stage.OVER;
      return;
    }
    if (asked || position > 0) {
      doubt(
          "the line was lost "
              + (position == 0 ? "before the first row" : "after row " + position)
              + ", so rows may be missing there");
    }
    outgoing.clear();
    stage = Stage.TO_ASK;
    awaitsUser = true;
    running = false;
    run = 0;
  }

  @Override
  boolean isSpent() {
    return stage == Stage.OVER;
  }

  @Override
  boolean isOver() {
    return isSpent();
  }

  @Override
  Status.Work waitsAs() {
    return Status.Work.BUSY;
  }

  @Override
  Transfer transfer(Pacing pacing, long characterTime) {
    return new Transfer(name, position, Transfer.UNKNOWN, 0);
  }

  /** Even when the user stopped it, it is incomplete: the file would pass for the whole tape. */
  @Override
  JobResult result(String obstacle) {
    List<String> causes = new ArrayList<>(doubts);
    if (unnamedDoubts > 0) {
      causes.add("there are " + Words.count(unnamedDoubts, "more such place"));
    }
    if (!fellSilent) {
      causes.add(
          (stop == Stop.CANCELLED ? "the reading was cancelled" : "the run ended")
              + " before the tape did");
    } else if (!everRan) {
      causes.add(position == 0 ? "nothing came" : "so few rows may be only noise on the line");
    }
    PunchedTape kept = tape.get();
    Survey found = Survey.of(kept.rows(kept.length() - position, kept.length()));
    verdict =
        "verdict: " + found.summary() + "." + (found.faults().isEmpty() ? "" : " " + found.cure());
    damaged = causes.isEmpty() && !found.faults().isEmpty();
    if (damaged) {
      return incomplete("what was read is damaged");
    }
    return causes.isEmpty()
        ? new JobResult(name, JobResult.End.COMPLETE, position, "")
        : incomplete(String.join("; ", causes));
  }

  @Override
  Report report(JobResult result) {
    String rows = Words.count(position, "row");
    if (result.end() == JobResult.End.COMPLETE || damaged) {
      String text =
          "read "
              + rows
              + " from the terminal's reader"
              + (strays == 0
                  ? ""
                  : ". The first "
                      + Words.count(strays, "row")
                      + " came well before the rest, and may be noise.")
              + "\n"
              + verdict
              + (blindSpot.isEmpty()
                  ? ""
                  : "\n"
                      + blindSpot
                      + " The verdict rests on the tape's own checks alone; read it twice, and"
                      + " compare.");
      return damaged ? Report.fault(text) : Report.result(text);
    }
    if (fellSilent && position == 0 && doubts.isEmpty()) {
      return Report.fault(
          "The terminal's reader sent nothing. Load the tape and close the lid; if the reader is"
              + " not automatic, push its lever to START within 30 s.");
    }
    return Report.fault(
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
