package teleprinter.tape.survey;

import java.util.BitSet;
import java.util.Collection;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import teleprinter.frame.Parity;
import teleprinter.tape.Tape;
import teleprinter.tape.format.LoadRecord;
import teleprinter.tape.format.Program;
import teleprinter.tape.format.TextEvidence;

/** Which rows of a tape pass a check, and which fail one. Rows are counted from 0. */
final class RowChecks {

  /** A value that breaks the parity this often in one read was probably punched that way. */
  private static final int TIMES_ON_PURPOSE = 2;

  private final Tape tape;
  private final Survey survey;
  private final BitSet summed = new BitSet();
  private final BitSet wrong = new BitSet();
  private final int[] timesWrong = new int[256];
  private final NavigableMap<Integer, Tape.Section> failures = new TreeMap<>();

  private RowChecks(Tape tape, Survey survey) {
    this.tape = tape;
    this.survey = survey;
    for (Program program : survey.programs()) {
      program.rowsUnderCheck(tape).forEach(summed::set);
      for (LoadRecord failed : program.failures()) {
        // One checksum covers a whole PDP-8 program.
        Tape.Section rows =
            program.format().isPdp8()
                ? new Tape.Section(program.start(), program.end())
                : new Tape.Section(failed.start(), failed.end());
        summed.clear(rows.start(), rows.end());
        failures.put(rows.start(), rows);
      }
    }
    for (int row : survey.text().wrongRows()) {
      timesWrong[tape.row(row)]++;
      if (survey.text().damaged()) {
        wrong.set(row);
        failures.put(row, new Tape.Section(row, row + 1));
      }
    }
  }

  static RowChecks of(Tape tape, int tracks) {
    return new RowChecks(tape, Survey.of(tape, tracks));
  }

  Collection<Tape.Section> failures() {
    return failures.values();
  }

  /** The first row of the failed record that contains this row; -1 if there is none. */
  int failureAt(int row) {
    Map.Entry<Integer, Tape.Section> before = failures.floorEntry(row);
    return before != null && row < before.getValue().end() ? before.getKey() : -1;
  }

  /**
   * Whether a correct checksum covers these rows. For an empty range, it must cover the row on each
   * side.
   */
  boolean isSummed(Tape.Section rows) {
    int beside = rows.start() == rows.end() ? 1 : 0;
    return rows.start() >= beside
        && summed.nextClearBit(rows.start() - beside) >= rows.end() + beside;
  }

  /**
   * The check, if any, which shows that this read's {@code rows} are right and the other read's are
   * wrong.
   */
  Merge.Reason beats(Tape.Section rows, RowChecks other, Tape.Section theirs) {
    if (isSummed(rows) && !other.isSummed(theirs)) {
      return Merge.Reason.CHECKSUM;
    }
    if (rows.end() - rows.start() != 1 || theirs.end() - theirs.start() != 1) {
      return Merge.Reason.NONE;
    }
    int mine = tape.row(rows.start());
    int rival = other.tape.row(theirs.start());
    boolean shown =
        other.wrong.get(theirs.start())
            ? TextEvidence.counts(mine) || other.survey.text().parity() == Parity.EVEN
            : survey.text().checked().get(rows.start()) && TextEvidence.counts(rival);
    // If this read also has the rival value with wrong parity several times, the tape was punched
    // that way, and parity decides nothing.
    return shown
            && Integer.bitCount(mine ^ rival) % 2 == 1
            && !wrong.get(rows.start())
            && timesWrong[rival] < TIMES_ON_PURPOSE
        ? Merge.Reason.PARITY
        : Merge.Reason.NONE;
  }
}
