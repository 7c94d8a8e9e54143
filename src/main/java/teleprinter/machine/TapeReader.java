package teleprinter.machine;

import static teleprinter.ascii.Ascii.DC1;
import static teleprinter.ascii.Ascii.DC3;
import static teleprinter.ascii.Ascii.ENQ;
import static teleprinter.frame.Nanos.SECOND;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.ascii.Ascii;
import teleprinter.device.Keys;
import teleprinter.frame.Signal;
import teleprinter.machine.rules.LineRules;
import teleprinter.machine.send.Job;
import teleprinter.machine.send.JobKind;
import teleprinter.machine.send.JobState;
import teleprinter.machine.send.Sender;
import teleprinter.tape.Tape;
import teleprinter.tape.survey.Survey;

/** The automatic tape reader. It sends every row as it is. */
public final class TapeReader {
  /** The positions of its lever. At STOP, DC1 can still start it; at FREE nothing can. */
  public enum Lever {
    START,
    STOP,
    FREE
  }

  private static final Tape NO_TAPE = new Tape(new byte[0]);

  /** How long after a row its echo may arrive. */
  private static final long ECHO_TIME = 2 * SECOND;

  private final Supplier<LineRules> rules;
  private final Effects effects;
  private final Map<Integer, Long> stopRowSentAt = new HashMap<>();
  private final BitSet sectionStops = new BitSet();
  private Tape tape = NO_TAPE;
  private String name = "";
  private int position;
  private Lever lever = Lever.STOP;
  private boolean stopsAtSections;

  private Sender sender;

  /**
   * The job that is sending the tape, or waiting to. It is null when the tape merely lies in the
   * reader.
   */
  private @Nullable ReaderJob job;

  private boolean betweenSections;

  /** The echo of a DC3 or ENQ on the tape itself has stopped the reader. */
  private boolean stuck;

  private int overrunLeft;
  private boolean runLevel;
  private boolean runPulse;

  TapeReader(Supplier<LineRules> rules, Sender sender, Effects effects) {
    this.rules = rules;
    this.sender = sender;
    this.effects = effects;
  }

  private Keys.ReaderRun runSignal() {
    return rules.get().device.get(Keys.READER_RUN);
  }

  /** Puts a tape in, at a row counted from 0, with the lever at STOP to wait for START or DC1. */
  void load(String newName, Tape newTape, int row) {
    detach();
    tape = newTape.onTracks(rules.get().code.tracks());
    name = newName;
    position = row;
    halt();
    begin();
    setStopsAtSections(stopsAtSections);
  }

  public void unload() {
    load("", NO_TAPE, 0);
  }

  public void setLever(Lever newLever) {
    halt();
    lever = newLever == Lever.START && position == tape.length() ? Lever.STOP : newLever;
    if (lever == Lever.START) {
      begin();
    } else if (job != null && position < tape.length()) {
      job.stopByHand();
    }
  }

  /** Moves the tape by hand, so that this row, counted from 0, is read next. */
  public void setPosition(int row) {
    betweenSections = false;
    restart(() -> position = Math.max(0, Math.min(row, tape.length())));
    if (position == tape.length() && lever == Lever.START) {
      halt();
    }
  }

  /** Sends the tape through another sender, because the front switch has moved. */
  void sendThrough(Sender newSender) {
    if (!newSender.equals(sender)) {
      restart(() -> sender = newSender);
    }
  }

  /**
   * Makes a change that the present job cannot follow, and replaces that job with a new one in the
   * same state.
   */
  private void restart(Runnable change) {
    boolean wanted = job != null && !job.isOver();
    boolean awaitsUser = job != null && job.state() == JobState.PAUSED;
    detach();
    change.run();
    if (wanted) {
      begin();
    }
    if (job != null && awaitsUser) {
      job.apply(JobState.Event.PAUSE);
    }
  }

  private void begin() {
    if (job != null) {
      job.revive();
    } else if (position < tape.length()) {
      job =
          sender.add(
              new ReaderJob(this, rules.get().programs ? JobKind.PROGRAM_TAPE : JobKind.TAPE));
    }
  }

  private void detach() {
    if (job != null) {
      job.detach();
    }
    job = null;
  }

  /** The job has ended, and the line took the rows before this one. */
  void jobEnded(int row) {
    job = null;
    position = row;
    if (lever == Lever.START) {
      lever = Lever.STOP;
    }
  }

  /** Makes the reader stop between sections, once it has sent the leader that ends each. */
  public void setStopsAtSections(boolean stops) {
    stopsAtSections = stops;
    sectionStops.clear();
    if (!stops) {
      return;
    }
    Survey survey = Survey.of(tape);
    for (int i = 1; i < survey.parts().size(); i++) {
      if (survey.parts().get(i).section().start() - survey.parts().get(i - 1).section().end()
          >= 2) {
        sectionStops.set(survey.rowBefore(i));
      }
    }
  }

  public boolean stopsAtSections() {
    return stopsAtSections;
  }

  public Tape tape() {
    return tape;
  }

  /** The tape's name; empty when there is none. */
  public String name() {
    return name;
  }

  public int position() {
    return position;
  }

  public Lever lever() {
    return lever;
  }

  void control(int code, long now) {
    if (!obeysDc1() || lever == Lever.FREE) {
      return;
    }
    if (code == DC1 && (job == null || job.state() != JobState.PAUSED)) {
      setLever(Lever.START);
    } else if ((code == DC3 || code == ENQ) && lever == Lever.START) {
      Long sentAt = stopRowSentAt.remove(code);
      boolean ownEcho = sentAt != null && now - sentAt < ECHO_TIME;
      halt();
      stuck = ownEcho;
      overrunLeft = code == DC3 ? rules.get().device.get(Keys.READER_OVERRUN) : 0;
      if (ownEcho) {
        effects.advise(
            Notice.Kind.WARNING,
            Message.of(
                String.format(
                    Locale.ROOT,
                    "%s stopped at row %,d: the tape holds a %s, which was echoed back and stopped"
                        + " the reader. For a binary tape, ",
                    name,
                    position,
                    code == DC3 ? "DC3" : "WRU (ENQ)"),
                Cure.Plain.SEND_BINARY,
                "."));
      }
    }
  }

  void signalsChanged(Set<Signal> on) {
    boolean level =
        runSignal() != Keys.ReaderRun.NONE && on.contains(Signal.valueOf(runSignal().name()));
    // A short pulse may be over before the next time slot, and must still read one row.
    runPulse |= level && !runLevel;
    runLevel = level;
  }

  /** The job that sends the tape, or null if the tape merely lies in the reader. */
  @Nullable Job job() {
    return job;
  }

  boolean obeysDc1() {
    return rules.get().deviceControls && rules.get().device.get(Keys.READER_CONTROL);
  }

  boolean isStuck() {
    return stuck;
  }

  boolean isBetweenSections() {
    return betweenSections;
  }

  /** Whether it is running, or the far end has stopped it part of the way. */
  boolean isMidTape() {
    return lever == Lever.START
        || (position > 0 && position < tape.length() && !stuck && !betweenSections);
  }

  /** Moves the tape back to this row, which the line had not taken when it was lost. */
  void pullBack(int row) {
    position = row;
    betweenSections = false;
  }

  void resume() {
    if (betweenSections || (job != null && !job.isOver())) {
      setLever(Lever.START);
    }
  }

  /** Stops the tape, so that only the user can start it again. */
  void free() {
    halt();
    lever = Lever.FREE;
  }

  /** Stops the tape, and leaves its job waiting. */
  void halt() {
    lever = Lever.STOP;
    stuck = false;
    betweenSections = false;
    overrunLeft = 0;
  }

  /** Whether more than trailer is still to be read. */
  boolean hasDataLeft() {
    return IntStream.range(position, tape.length()).anyMatch(row -> !Tape.isLeader(tape.row(row)));
  }

  boolean hasRow() {
    return position < tape.length()
        && (lever == Lever.START || overrunLeft > 0)
        && (runSignal() == Keys.ReaderRun.NONE || runLevel || runPulse);
  }

  int read(long now) {
    int row = tape.row(position++);
    runPulse = false;
    overrunLeft = Math.max(0, overrunLeft - 1);
    if (Ascii.code(row) == DC3 || Ascii.code(row) == ENQ) {
      stopRowSentAt.put(Ascii.code(row), now);
    }
    effects.moved(Motion.READ);
    if (position == tape.length() || sectionStops.get(position)) {
      halt();
      betweenSections = position < tape.length();
    }
    return row;
  }
}
