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
 * A track that stops changing, as a dirty or broken pin leaves it.
 *
 * @param track counted from 1
 * @param punched it has a hole in every one of these rows, and not in none
 */
record DeadTrack(int track, boolean punched, Tape.Section rows) {
  /** Tapes of five, six and seven tracks leave the high ones blank, and are sound. */
  static final int LOW_TRACKS = 0x1F;

  /** A shorter run is common by chance, so it names no track where the damage is known anyway. */
  private static final int LONG_RUN = 64;

  /** The track whose death explains a passage's errors under this parity. */
  record Spoilt(int track, Parity parity, int familiarity) {}

  /**
   * The one track, of those in a mask, that is the same in this many last rows of a section, with
   * this many values. Two such tracks are a code that has no use for them.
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

  /** Blank rows are passed over: a gap says nothing of a pin that always reads a hole. */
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
   * Tries each track as the one that died: every wrong row lies after its last change, and with its
   * hole put right in those the passage is sound.
   *
   * @param before the passages with a parity that came earlier; null if there are none
   */
  static Optional<Spoilt> spoiling(TextSection textSection, @Nullable TextEvidence before) {
    if (textSection.rows().count() < 10 || (textSection.errors() < 2 && textSection.hasParity())) {
      return Optional.empty();
    }
    List<Spoilt> found = new ArrayList<>();
    for (int track = 1; track <= Byte.SIZE; track++) {
      DeadTrack run = lastRun(textSection.tape(), textSection.start(), textSection.end(), track);
      if (run.rows().end() - run.rows().start() >= LONG_RUN || !textSection.hasParity()) {
        for (Parity parity : List.of(Parity.EVEN, Parity.ODD)) {
          run.explains(textSection.under(parity), before).ifPresent(found::add);
        }
      }
    }
    return found.stream().max(Comparator.comparingInt(Spoilt::familiarity));
  }

  private Optional<Spoilt> explains(TextSection textSection, @Nullable TextEvidence before) {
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
        dead.count(row -> TextEvidence.isUsual(mend.applyAsInt(row))) * 100L >= dead.count() * 98L;
    if (!isLikely(textSection, known, dead, text)
        || Lettering.resembles(tape, textSection.start(), textSection.end())) {
      return Optional.empty();
    }
    int familiarity =
        dead.count(row -> known.has(mend.applyAsInt(row)))
            + dead.count(row -> TextEvidence.isPlain(mend.applyAsInt(row)))
            + dead.count(row -> " \r\n".indexOf(Ascii.code(mend.applyAsInt(row))) >= 0);
    return Optional.of(new Spoilt(track, parity, familiarity));
  }

  /** Any rows have a parity once a track is changed to suit it, so more must speak for that. */
  private boolean isLikely(
      TextSection textSection, TextEvidence known, TextEvidence dead, boolean text) {
    boolean afterSound = known.count() >= 16 && known.variesInTrack8(2);
    boolean textBefore = afterSound && known.isText();

    if (track == Byte.SIZE) {
      return (textBefore ? text : afterSound && !punched) && isLostParity(textSection, dead);
    }
    if (!dead.variesInTrack8(Math.max(1, dead.count() / 10))) {
      return false;
    }
    if (text) {
      return textBefore ? isInMiddleOf(textSection) || dead.count() >= 10 : isTextByItself(dead);
    }
    return afterSound
        && !textBefore
        && variesIn(known)
        && dead.count() >= 24
        && dead.distinct(row -> true) >= 6;
  }

  private boolean isTextByItself(TextEvidence dead) {
    return dead.count() >= LONG_RUN && dead.distinct(row -> true) >= 6 && dead.hasLayout(hole());
  }

  private boolean isInMiddleOf(TextSection textSection) {
    return rows.start() - textSection.start() >= 16;
  }

  /** A remark under mark or space parity looks the same, but there the track comes back. */
  private boolean isLostParity(TextSection textSection, TextEvidence dead) {
    int level = punched ? hole() : 0;
    return (isInMiddleOf(textSection) || dead.count() >= 24)
        && IntStream.range(rows.end(), textSection.tape().length())
            .map(textSection.tape()::row)
            .allMatch(row -> row == NUL || (row & hole()) == level);
  }

  private boolean variesIn(TextEvidence others) {
    int holes = others.count(row -> (row & hole()) != 0);
    return Math.min(holes, others.count() - holes) * 10 >= others.count();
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
