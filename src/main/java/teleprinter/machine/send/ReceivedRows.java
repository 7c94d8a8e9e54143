package teleprinter.machine.send;

import static teleprinter.frame.Nanos.SECOND;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import teleprinter.failure.Words;
import teleprinter.frame.Symbol;
import teleprinter.tape.PunchedTape;
import teleprinter.tape.Tape;
import teleprinter.tape.survey.Survey;

/** The rows that have come from a terminal's reader, with any reasons to doubt them. */
final class ReceivedRows {
  /** This much silence after a trailer ends the tape. Anywhere else it is reported as a gap. */
  static final long SILENCE = 3 * SECOND;

  /**
   * Starting a motor or moving a plug makes a stray byte or two. It takes this many rows in a run
   * to count as a tape, or as a trailer.
   */
  static final int RUNNING = 8;

  private static final int MOST_NAMED = 5;

  private final Supplier<PunchedTape> tape;
  private final int tracks;
  private final List<String> doubts = new ArrayList<>();
  private final List<String> gaps = new ArrayList<>();
  private int unnamedDoubts;
  private int unnamedGaps;
  private long rows;
  private long lastRow;
  private int run;
  private int trailer;
  private long strays = -1;

  ReceivedRows(Supplier<PunchedTape> tape, int tracks) {
    this.tape = tape;
    this.tracks = tracks;
  }

  void add(int symbol, long now) {
    boolean paused = rows > 0 && now - lastRow >= SILENCE;
    if (paused && everRan() && gaps.size() < MOST_NAMED) {
      gaps.add("for " + Words.duration(now - lastRow) + " after row " + rows);
    } else if (paused && everRan()) {
      unnamedGaps++;
    }
    int row = Symbol.bits(symbol);
    tape.get().punch(row);
    rows++;
    if (Symbol.isDamaged(symbol)) {
      doubt("the port reported row " + rows + " damaged");
    }
    int holes = row & (1 << tracks) - 1;
    trailer = Tape.isLeader(holes) || Integer.bitCount(holes) == tracks ? trailer + 1 : 0;
    run = paused ? 1 : run + 1;
    lastRow = now;
    if (run >= RUNNING && !everRan()) {
      strays = rows - run;
    }
  }

  void doubt(String what) {
    if (doubts.size() < MOST_NAMED) {
      doubts.add(what);
    } else {
      unnamedDoubts++;
    }
  }

  long rows() {
    return rows;
  }

  boolean everRan() {
    return strays >= 0;
  }

  /**
   * The leader does not count as a trailer, since the reader may have stopped before the first row
   * of data.
   */
  boolean hasTrailer() {
    return trailer >= RUNNING && trailer < rows - strays;
  }

  /** Why rows may be missing or wrong. */
  List<String> doubts() {
    List<String> all = new ArrayList<>(doubts);
    if (unnamedDoubts > 0) {
      all.add("there are " + Words.count(unnamedDoubts, "more such place"));
    }
    return all;
  }

  /** Sentences about how the rows arrived. Each starts with a space. */
  String remarks() {
    String remarks =
        strays <= 0
            ? ""
            : " The first "
                + Words.count(strays, "row")
                + " came well before the rest, and may be noise.";
    if (!gaps.isEmpty()) {
      remarks +=
          " There is a gap: the reader stopped "
              + String.join(", and ", gaps)
              + (unnamedGaps > 0 ? ", and " + Words.count(unnamedGaps, "more time") : "")
              + ". If the tape was moved, rows there may be missing or repeated.";
    }
    return remarks
        + (hasTrailer() ? "" : " It ended with no trailer, so check that the tape ran out.");
  }

  Survey survey() {
    PunchedTape kept = tape.get();
    return Survey.of(kept.rows(kept.length() - rows, kept.length()), tracks);
  }
}
