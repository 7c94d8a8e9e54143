package teleprinter.machine;

import static teleprinter.ascii.Ascii.DC1;
import static teleprinter.ascii.Ascii.DC3;
import static teleprinter.ascii.Ascii.ENQ;
import static teleprinter.frame.Nanos.SECOND;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import teleprinter.ascii.Ascii;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.failure.Words;
import teleprinter.frame.Signal;
import teleprinter.tape.Tape;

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

  private final Effects effects;
  private final Map<Integer, Long> stopRowSentAt = new HashMap<>();
  private final BitSet sectionStops = new BitSet();
  private Tape tape = NO_TAPE;
  private String name = "";
  private int position;
  private Lever lever = Lever.STOP;
  private boolean stopsAtSections;

  /** Why a tape with rows left is not moving. */
  private Status.Work stoppedAs = Status.Work.DONE;

  private int overrunLeft;
  private boolean automatic;
  private int overrun;
  private @Nullable Signal runSignal;
  private boolean runLevel;
  private boolean runPulse;

  TapeReader(Effects effects) {
    this.effects = effects;
  }

  void configure(Device device) {
    automatic = device.get(Keys.READER_CONTROL);
    overrun = device.get(Keys.READER_OVERRUN);
    Keys.ReaderRun run = device.get(Keys.READER_RUN);
    runSignal = run == Keys.ReaderRun.NONE ? null : Signal.valueOf(run.name());
  }

  /** Puts a tape in, at its first row, with the lever at STOP to wait for START or DC1. */
  void load(String newName, Tape newTape) {
    tape = newTape;
    name = newName;
    position = 0;
    halt(Status.Work.WAITING_FOR_FAR_END);
    setStopsAtSections(stopsAtSections);
  }

  public void unload() {
    load("", NO_TAPE);
  }

  public void setLever(Lever newLever) {
    halt(Status.Work.DONE);
    lever = newLever == Lever.START && position == tape.length() ? Lever.STOP : newLever;
  }

  /** Moves the tape by hand, so that this row, counted from 0, is read next. */
  public void setPosition(int row) {
    position = Math.max(0, Math.min(row, tape.length()));
    if (position == tape.length() && lever == Lever.START) {
      halt(Status.Work.DONE);
    }
  }

  /** Makes the reader stop between sections, once it has sent the leader that ends each. */
  public void setStopsAtSections(boolean stops) {
    stopsAtSections = stops;
    sectionStops.clear();
    List<Tape.Section> sections = stops ? tape.sections() : List.of();
    for (int i = 1; i < sections.size(); i++) {
      sectionStops.set((sections.get(i - 1).end() + sections.get(i).start()) / 2);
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
    if (!automatic || lever == Lever.FREE) {
      return;
    }
    if (code == DC1 && stoppedAs != Status.Work.WAITING_FOR_USER) {
      setLever(Lever.START);
    } else if ((code == DC3 || code == ENQ) && lever == Lever.START) {
      Long sentAt = stopRowSentAt.remove(code);
      boolean ownEcho = sentAt != null && now - sentAt < ECHO_TIME;
      halt(ownEcho ? Status.Work.STUCK : Status.Work.WAITING_FOR_FAR_END);
      overrunLeft = code == DC3 ? overrun : 0;
      if (ownEcho) {
        effects.notice(
            Notice.warning(
                String.format(
                    Locale.ROOT,
                    "%s stopped at row %,d: the tape holds a %s, which was echoed back and stopped"
                        + " the reader. For a binary tape, use --binary.",
                    name,
                    position,
                    code == DC3 ? "DC3" : "WRU (ENQ)")));
      }
    }
  }

  void signalsChanged(Set<Signal> on) {
    boolean level = runSignal != null && on.contains(runSignal);
    // A pulse that is over before the next slot still asks for its row.
    runPulse |= level && !runLevel;
    runLevel = level;
  }

  /** The line was lost. A host that restarted must not be given the middle of a tape. */
  void interrupt() {
    if (lever == Lever.START || (position > 0 && work() == Status.Work.WAITING_FOR_FAR_END)) {
      halt(Status.Work.WAITING_FOR_USER);
    }
  }

  private void halt(Status.Work reason) {
    lever = Lever.STOP;
    stoppedAs = reason;
    overrunLeft = 0;
  }

  boolean hasRow() {
    return position < tape.length()
        && (lever == Lever.START || overrunLeft > 0)
        && (runSignal == null || runLevel || runPulse);
  }

  int read(long now) {
    int row = tape.row(position++);
    runPulse = false;
    overrunLeft = Math.max(0, overrunLeft - 1);
    if (Ascii.code(row) == DC3 || Ascii.code(row) == ENQ) {
      stopRowSentAt.put(Ascii.code(row), now);
    }
    effects.moved(Motion.READ);
    if (position == tape.length()) {
      halt(Status.Work.DONE);
    } else if (sectionStops.get(position)) {
      halt(Status.Work.DONE);
      effects.notice(
          Notice.info(
              name
                  + " stopped at the end of a section. START or DC1 goes on, and so does"
                  + " --reader-at "
                  + (position + 1)
                  + "."));
    }
    return row;
  }

  Status.Work work() {
    if (position == tape.length()) {
      return Status.Work.DONE;
    }
    if (hasRow()) {
      return Status.Work.BUSY;
    }
    return lever == Lever.START ? Status.Work.WAITING_FOR_FAR_END : stoppedAs;
  }

  @Nullable Transfer transfer(Timing timing) {
    boolean underWay = work() != Status.Work.DONE && (position > 0 || lever == Lever.START);
    return underWay
        ? new Transfer(name, position, tape.length(), timing.send() * (tape.length() - position))
        : null;
  }

  void report() {
    if (work() != Status.Work.DONE) {
      effects.notice(
          Notice.warning(
              name
                  + " has "
                  + Words.count(tape.length() - position, "row")
                  + " unsent. To go on from there, use --reader-at "
                  + (position + 1)
                  + "."));
    }
  }
}
