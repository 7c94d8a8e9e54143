package teleprinter.tape.survey;

import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.LF;
import static teleprinter.ascii.Ascii.NUL;
import static teleprinter.ascii.Ascii.SUB;

import teleprinter.ascii.Ascii;
import teleprinter.frame.Parity;
import teleprinter.tape.Tape;
import teleprinter.tape.format.Lettering;
import teleprinter.tape.format.TextEvidence;

/**
 * A section's rows without the lettering that touches its start and the torn rows after its last
 * line, and the parity that they come nearest to.
 *
 * @param dominant it is most of the tape, so that it is no scrap beside something else
 */
record TextSection(
    Tape tape, int start, int end, TextEvidence rows, Parity parity, boolean dominant) {
  private static final int SHORT_TAIL = 8;

  static TextSection of(Tape tape, Tape.Section section, int punchedOnTape) {
    int start = afterLettering(tape, section);
    TextEvidence all = TextEvidence.of(tape, start, section.end());
    Parity parity = all.errors(Parity.EVEN) <= all.errors(Parity.ODD) ? Parity.EVEN : Parity.ODD;
    int end = beforeTornRows(tape, start, section.end(), parity);
    TextEvidence rows = TextEvidence.of(tape, start, end);
    return new TextSection(tape, start, end, rows, parity, all.count() * 4 > punchedOnTape * 3);
  }

  TextSection under(Parity other) {
    return new TextSection(tape, start, end, rows, other, dominant);
  }

  int errors() {
    return rows.errors(parity);
  }

  /** Whether chance would rarely give these rows, so that one which breaks the parity is damage. */
  boolean hasParity() {
    return isFound(0);
  }

  /** Whether it would still have its parity with any one hole changed. Only then is it checked. */
  boolean hasParityToSpare() {
    return isFound(1);
  }

  private boolean isFound(int spare) {
    if (rows.isLegible(parity::fits, 90 + 4 * spare)) {
      boolean lone = dominant || isLineEnd(tape, lastCounted(), parity);
      return errors() > 1
          ? rows.parity() == parity && rows.hasLayout(0) && rows.distinct(parity::fits) >= 6
          : rows.variesInTrack8(1 + spare) && rows.count() >= (lone ? 5 : 12) + spare;
    }
    // In any other code, a value that comes again is no further evidence.
    int values = rows.distinct(row -> true);
    int wrong = rows.distinct(row -> !parity.fits(row));
    return errors() > 1
        ? errors() * 20 <= rows.count() && wrong <= values / 2.0 - 2 * Math.sqrt(values)
        : rows.count() >= 24 + spare
            && rows.variesInTrack8(1 + spare)
            && values - wrong >= (dominant && rows.count() >= 100 + spare ? 5 : 12) + spare;
  }

  /** Whether, between passages of this parity, it is more of the same. */
  boolean carriesOn() {
    return errors() <= 1
        || rows.count() <= 3
        || (errors() * 3 <= rows.count()
            && rows.isLegible(parity::fits, 94)
            && rows.variesInTrack8(1)
            && !Lettering.resembles(tape, start, end));
  }

  private int lastCounted() {
    int at = end - 1;
    while (at > start && !TextEvidence.counts(tape.row(at))) {
      at--;
    }
    return Math.max(at, start);
  }

  /** A CR or LF, or what one wrong hole leaves of the second of a pair. */
  private static boolean isLineEnd(Tape tape, int at, Parity parity) {
    int code = Ascii.code(tape.row(at));
    int before = at > 0 ? Ascii.code(tape.row(at - 1)) : NUL;
    return code == CR
        || code == LF
        || ((before == CR || before == LF)
            && Integer.bitCount(tape.row(at) ^ parity.apply(CR + LF - before)) == 1);
  }

  private static int afterLettering(Tape tape, Tape.Section section) {
    int start = section.start();
    int run = 0;
    for (int at = start, edge = start; at < section.end() && run <= 12; at++) {
      run = tape.row(at) == NUL ? 0 : run + 1;
      edge = run == 0 ? at + 1 : edge;
      if (run > 12 && edge > start && Lettering.resembles(tape, start, edge)) {
        TextEvidence before = TextEvidence.of(tape, start, edge);
        start = Math.min(before.errors(Parity.EVEN), before.errors(Parity.ODD)) >= 2 ? edge : start;
      }
    }
    return start;
  }

  private static int beforeTornRows(Tape tape, int start, int limit, Parity parity) {
    int lineEnd = limit;
    int counted = 0;
    while (lineEnd > start && !isLineEnd(tape, lineEnd - 1, parity) && counted <= SHORT_TAIL) {
      int row = tape.row(--lineEnd);
      counted += TextEvidence.counts(row) && Ascii.code(row) != SUB ? 1 : 0;
    }
    TextEvidence tail = TextEvidence.of(tape, lineEnd, limit);
    // One wrong row may have been a letter.
    int letters =
        tail.count(row -> parity.fits(row) && Character.isLetterOrDigit(Ascii.code(row)))
            + Math.min(1, tail.errors(parity));
    if (lineEnd > start
        && counted > 0
        && counted <= SHORT_TAIL
        && letters < Math.max(2, counted / 2)
        && TextEvidence.of(tape, start, lineEnd).isLegible(parity::fits, 90)) {
      return lineEnd;
    }
    int end = limit;
    while (end > Math.max(start + 1, lineEnd) && Ascii.code(tape.row(end - 1)) == SUB) {
      end--;
    }
    return end;
  }
}
