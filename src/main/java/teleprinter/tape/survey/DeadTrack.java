package teleprinter.tape.survey;

import static teleprinter.ascii.Ascii.NUL;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teleprinter.ascii.Ascii;
import teleprinter.frame.Parity;
import teleprinter.tape.Tape;
import teleprinter.tape.format.Lettering;
import teleprinter.tape.format.TextEvidence;

/**
 * A track that stops changing, as it does when the reader's pin is dirty or broken.
 *
 * @param track counted from 1
 * @param punched true if every one of the rows has a hole in the track, false if none has
 */
record DeadTrack(int track, boolean punched, Tape.Section rows) {
  /**
   * A mask of tracks 1 to 5. Tapes in codes of five, six or seven tracks leave the higher tracks
   * blank without being damaged.
   */
  static final int LOW_TRACKS = 0x1F;

  /**
   * A track often stays the same for fewer rows than this by chance, so a shorter run needs other
   * evidence.
   */
  private static final int LONG_RUN = 64;

  /** A shorter section has too few rows to single out one track. */
  private static final int FEWEST_ROWS = 10;

  /** In a section that has a parity, a single error is a wrong hole and not a dead track. */
  private static final int FEWEST_ERRORS = 2;

  /**
   * Rows count as text once a track is corrected only if this share are usual characters; the bar
   * is high because the correction was chosen to fit.
   */
  static final long CORRECTED_TEXT_PERCENT = 98L;

  /** This many rows before the dead run show what the tape was like while the pin worked. */
  private static final int SOUND_ROWS_BEFORE = 16;

  /**
   * The earlier rows need this many with track 8 and as many without, to rule out mark and space
   * parity.
   */
  private static final int PARITY_CHANGES_BEFORE = 2;

  /**
   * A track is in use if its rarer state comes once in this many rows; a rarer change could be
   * stray holes.
   */
  private static final int VARIES_ONE_ROW_IN = 10;

  /** A dead run this long is enough when sound text comes before it and it corrects to text. */
  private static final int DEAD_ROWS_IN_TEXT = 10;

  /** A dead run with less support from the rows around it must be this long. */
  private static final int DEAD_ROWS = 24;

  /** With fewer different rows than this, a constant track may be just a repeating pattern. */
  private static final int FEWEST_VALUES = 6;

  /**
   * A dead track that would explain a section's parity errors.
   *
   * @param familiarity scores how much the rows look like text once the track is corrected
   */
  record Suspect(int track, Parity parity, int familiarity) {}

  /**
   * Finds the one track in {@code mask} that never changes in the last rows of a section. Those
   * rows must number at least {@code leastRows} and have {@code leastValues} different values. If
   * several tracks qualify, none is returned, since the code may simply not use them.
   */
  static Optional<DeadTrack> find(
      Tape tape, Tape.Section section, int mask, int leastRows, int leastValues) {
    List<DeadTrack> dead = new ArrayList<>();
    for (int track = 1; track <= Byte.SIZE; track++) {
      DeadTrack run = lastRun(tape, section.start(), section.end(), track);
      TextEvidence rows = TextEvidence.of(tape, run.rows().start(), section.end());
      if ((mask & run.hole()) != 0
          && rows.count() >= leastRows
          && rows.distinct(row -> true) >= leastValues) {
        dead.add(run);
      }
    }
    return dead.size() == 1 ? Optional.of(dead.get(0)) : Optional.empty();
  }

  /**
   * The last run of rows in which a track does not change. Blank rows do not end the run, since a
   * gap says nothing about the pin.
   */
  private static DeadTrack lastRun(Tape tape, int start, int end, int track) {
    int hole = 1 << (track - 1);
    int level = tape.row(end - 1) & hole;
    int from = end;
    while (from > start && (tape.row(from - 1) == NUL || (tape.row(from - 1) & hole) == level)) {
      from--;
    }
    return new DeadTrack(track, level != 0, new Tape.Section(from, end));
  }

  /**
   * Finds the dead track that best explains a section's parity errors. A track explains them if
   * every wrong row comes after its last change, and the rows are plausible once it is corrected.
   *
   * @param before the earlier sections that have a parity; null if there are none
   */
  static Optional<Suspect> explainingErrors(
      TextSection textSection, @Nullable TextEvidence before) {
    if (textSection.rows().count() < FEWEST_ROWS
        || (textSection.errors() < FEWEST_ERRORS && textSection.hasParity())) {
      return Optional.empty();
    }
    List<Suspect> found = new ArrayList<>();
    for (int track = 1; track <= Byte.SIZE; track++) {
      DeadTrack run = lastRun(textSection.tape(), textSection.start(), textSection.end(), track);
      if (run.rows().end() - run.rows().start() >= LONG_RUN || !textSection.hasParity()) {
        for (Parity parity : List.of(Parity.EVEN, Parity.ODD)) {
          run.explains(textSection.under(parity), before).ifPresent(found::add);
        }
      }
    }
    return found.stream().max(Comparator.comparingInt(Suspect::familiarity));
  }

  private Optional<Suspect> explains(TextSection textSection, @Nullable TextEvidence before) {
    Tape tape = textSection.tape();
    Parity parity = textSection.parity();
    TextEvidence known = TextEvidence.of(tape, textSection.start(), rows.start());
    if (known.errors(parity) > 0 || textSection.errors() == 0) {
      return Optional.empty();
    }
    if (before != null && before.errors(parity) * 2 < before.count()) {
      known.add(before);
    }
    TextEvidence dead = TextEvidence.of(tape, rows.start(), rows.end());
    IntUnaryOperator mend = row -> parity.fits(row) ? row : row ^ hole();
    boolean text =
        dead.count(row -> TextEvidence.isUsual(mend.applyAsInt(row))) * 100L
            >= dead.count() * CORRECTED_TEXT_PERCENT;
    if (!isLikely(textSection, known, dead, text)
        || Lettering.resembles(tape, textSection.start(), textSection.end())) {
      return Optional.empty();
    }
    int familiarity =
        dead.count(row -> known.has(mend.applyAsInt(row)))
            + dead.count(row -> TextEvidence.isPlain(mend.applyAsInt(row)))
            + dead.count(row -> " \r\n".indexOf(Ascii.code(mend.applyAsInt(row))) >= 0);
    return Optional.of(new Suspect(track, parity, familiarity));
  }

  /**
   * Any rows can be given a parity by correcting one track, so this asks for more evidence: sound
   * rows before the dead run, or rows that become text when corrected.
   */
  private boolean isLikely(
      TextSection textSection, TextEvidence known, TextEvidence dead, boolean text) {
    boolean afterSound =
        known.count() >= SOUND_ROWS_BEFORE && known.variesInTrack8(PARITY_CHANGES_BEFORE);
    boolean textBefore = afterSound && known.isText();

    if (track == Byte.SIZE) {
      return (textBefore ? text : afterSound && !punched) && isLostParity(textSection, dead);
    }
    if (!dead.variesInTrack8(Math.max(1, dead.count() / VARIES_ONE_ROW_IN))) {
      return false;
    }
    if (text) {
      return textBefore
          ? isInMiddleOf(textSection) || dead.count() >= DEAD_ROWS_IN_TEXT
          : isTextByItself(dead);
    }
    return afterSound
        && !textBefore
        && variesIn(known)
        && dead.count() >= DEAD_ROWS
        && dead.distinct(row -> true) >= FEWEST_VALUES;
  }

  private boolean isTextByItself(TextEvidence dead) {
    return dead.count() >= LONG_RUN
        && dead.distinct(row -> true) >= FEWEST_VALUES
        && dead.hasLayout(hole());
  }

  private boolean isInMiddleOf(TextSection textSection) {
    return rows.start() - textSection.start() >= SOUND_ROWS_BEFORE;
  }

  /**
   * Whether track 8 stays dead to the end of the tape. A remark punched with mark or space parity
   * looks the same at first, but after a remark the track changes again.
   */
  private boolean isLostParity(TextSection textSection, TextEvidence dead) {
    int level = punched ? hole() : 0;
    return (isInMiddleOf(textSection) || dead.count() >= DEAD_ROWS)
        && IntStream.range(rows.end(), textSection.tape().length())
            .map(textSection.tape()::row)
            .allMatch(row -> row == NUL || (row & hole()) == level);
  }

  private boolean variesIn(TextEvidence others) {
    int holes = others.count(row -> (row & hole()) != 0);
    return Math.min(holes, others.count() - holes) * VARIES_ONE_ROW_IN >= others.count();
  }

  int hole() {
    return 1 << (track - 1);
  }

  String describe() {
    return "track "
        + track
        + (punched ? " has a hole in every row" : " has no hole in any row")
        + " from "
        + (rows.start() + 1)
        + " to "
        + rows.end()
        + ", though the other tracks vary";
  }
}
