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
 * A section of text, and the parity that it comes nearest to. Lettering that touches its start and
 * torn rows after its last line are left out.
 *
 * @param dominant the section is most of the tape, so less evidence is needed to believe its parity
 */
record TextSection(
    Tape tape, int start, int end, TextEvidence rows, Parity parity, boolean dominant) {

  /** Up to this many rows after the last line end may come from the tear; more are a last line. */
  private static final int SHORT_TAIL = 8;

  /** A section with more than this many quarters of the punched rows is the tape's main content. */
  private static final int DOMINANT_QUARTERS = 3;

  /**
   * The extra legibility asked of a checked section, so that one changed hole leaves it legible.
   */
  private static final int PERCENT_TO_SPARE = 4;

  /**
   * Text with several errors needs this many different sound characters, to tell it from a pattern.
   */
  private static final int VALUES_IN_DAMAGED_TEXT = 6;

  /**
   * A random row fits a parity half the time, so this many rows or values all fit once in 4,096
   * tries.
   */
  private static final int ENOUGH_ALONE = 12;

  /**
   * Fewer rows or values will do if the section is the tape's main content or ends with a line end.
   */
  private static final int ENOUGH_WITH_SUPPORT = 5;

  /** A section that is not ASCII has only its parity as evidence, so it needs this many rows. */
  private static final int OTHER_CODE_ROWS = 24;

  /**
   * From this many rows on, a tape's main content in another code may have few different values.
   */
  private static final int LONG_OTHER_CODE = 100;

  /** Another code may have one error in this many rows; with more, it may have no parity at all. */
  private static final int OTHER_CODE_ROWS_AN_ERROR = 20;

  /**
   * Half of all random values break a parity; this factor asks for four standard deviations fewer.
   */
  private static final int BELOW_CHANCE = 2;

  /** A section of at most this many rows inside a text is taken for part of the text. */
  private static final int TOO_SHORT_TO_JUDGE = 3;

  /**
   * A legible section inside a text may have one error in this many rows, still fewer than chance
   * gives.
   */
  private static final int CONTINUED_ROWS_AN_ERROR = 3;

  /**
   * Rows that look like lettering are cut off only if they break both parities this often, so that
   * text with one wrong hole stays.
   */
  private static final int ERRORS_IN_LETTERING = 2;

  /** With fewer letters and digits than this, the rows after the last line end are not a word. */
  private static final int LETTERS_IN_LAST_LINE = 2;

  static TextSection of(Tape tape, Tape.Section section, int punchedOnTape) {
    int start = afterLettering(tape, section);
    TextEvidence all = TextEvidence.of(tape, start, section.end());
    Parity parity = all.errors(Parity.EVEN) <= all.errors(Parity.ODD) ? Parity.EVEN : Parity.ODD;
    int end = beforeTornRows(tape, start, section.end(), parity);
    TextEvidence rows = TextEvidence.of(tape, start, end);
    return new TextSection(
        tape, start, end, rows, parity, all.count() * 4 > punchedOnTape * DOMINANT_QUARTERS);
  }

  TextSection under(Parity other) {
    return new TextSection(tape, start, end, rows, other, dominant);
  }

  int errors() {
    return rows.errors(parity);
  }

  /** Whether chance would rarely give this parity, so that a row which breaks it is damage. */
  boolean hasParity() {
    return isFound(0);
  }

  /**
   * Whether the parity would still be found with any one hole changed. Only then do the rows count
   * as checked.
   */
  boolean hasParityToSpare() {
    return isFound(1);
  }

  private boolean isFound(int spare) {
    if (rows.isLegible(parity::fits, TextEvidence.LEGIBLE_PERCENT + PERCENT_TO_SPARE * spare)) {
      boolean lone = dominant || isLineEnd(tape, lastCounted(), parity);
      return errors() > 1
          ? rows.parity() == parity
              && rows.hasLayout(0)
              && rows.distinct(parity::fits) >= VALUES_IN_DAMAGED_TEXT
          : rows.variesInTrack8(1 + spare)
              && rows.count() >= (lone ? ENOUGH_WITH_SUPPORT : ENOUGH_ALONE) + spare;
    }
    // The rows are not ASCII. A repeated value is no further evidence, so count distinct values.
    int values = rows.distinct(row -> true);
    int wrong = rows.distinct(row -> !parity.fits(row));
    return errors() > 1
        ? errors() * OTHER_CODE_ROWS_AN_ERROR <= rows.count()
            && wrong <= values / 2.0 - BELOW_CHANCE * Math.sqrt(values)
        : rows.count() >= OTHER_CODE_ROWS + spare
            && rows.variesInTrack8(1 + spare)
            && values - wrong
                >= (dominant && rows.count() >= LONG_OTHER_CODE + spare
                        ? ENOUGH_WITH_SUPPORT
                        : ENOUGH_ALONE)
                    + spare;
  }

  /**
   * Whether this section, which lies between two that have this parity, is more of the same text.
   */
  boolean carriesOn() {
    return errors() <= 1
        || rows.count() <= TOO_SHORT_TO_JUDGE
        || (errors() * CONTINUED_ROWS_AN_ERROR <= rows.count()
            && rows.isLegible(parity::fits, TextEvidence.TEXT_PERCENT)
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

  /** Whether a row is CR or LF, or is the second of such a pair with one wrong hole. */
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
    for (int at = start, edge = start; at < section.end() && run <= Lettering.WIDEST; at++) {
      run = tape.row(at) == NUL ? 0 : run + 1;
      if (run == 0) {
        edge = at + 1;
      }
      if (run > Lettering.WIDEST && edge > start && Lettering.resembles(tape, start, edge)) {
        TextEvidence before = TextEvidence.of(tape, start, edge);
        start =
            Math.min(before.errors(Parity.EVEN), before.errors(Parity.ODD)) >= ERRORS_IN_LETTERING
                ? edge
                : start;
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
        && letters < Math.max(LETTERS_IN_LAST_LINE, counted / 2)
        && TextEvidence.of(tape, start, lineEnd)
            .isLegible(parity::fits, TextEvidence.LEGIBLE_PERCENT)) {
      return lineEnd;
    }
    int end = limit;
    while (end > Math.max(start + 1, lineEnd) && Ascii.code(tape.row(end - 1)) == SUB) {
      end--;
    }
    return end;
  }
}
