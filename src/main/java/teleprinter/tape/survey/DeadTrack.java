package teleprinter.tape.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import teleprinter.frame.Parity;
import teleprinter.tape.Tape;

/**
 * A track that never changes, as a dirty or broken pin leaves it.
 *
 * @param track counted from 1
 * @param punched it has a hole in every row, and not in none
 */
record DeadTrack(int track, boolean punched) {
  private static final int ENOUGH_ROWS = 200;
  private static final int VARIED = 16;

  /** Tapes of five, six and seven tracks leave the high ones blank, and are sound. */
  private static final int LOW_TRACKS = 5;

  static Optional<DeadTrack> find(Tape tape, List<Tape.Section> sections) {
    TextEvidence rows = new TextEvidence();
    for (Tape.Section section : sections) {
      if (!TextCheck.isLettering(tape, section.start(), section.end())) {
        IntStream.range(section.start(), section.end()).map(tape::row).forEach(rows::add);
      }
    }
    // A rubout has every hole, so one that was read shows that no pin is blocked.
    boolean rubouts = IntStream.range(0, tape.length()).anyMatch(at -> tape.row(at) == 0xFF);
    List<DeadTrack> dead = new ArrayList<>();
    for (int track = 1; track <= 7 && rows.count() >= ENOUGH_ROWS; track++) {
      int hole = 1 << (track - 1);
      int holes = rows.count(row -> (row & hole) != 0);
      if ((holes == 0 && !rubouts) || holes == rows.count()) {
        dead.add(new DeadTrack(track, holes > 0));
      }
    }
    List<DeadTrack> low = dead.stream().filter(each -> each.track() <= LOW_TRACKS).toList();
    if (low.size() == 1 && rows.distinct() >= VARIED && !isSoundText(rows)) {
      return Optional.of(low.get(0));
    }
    return dead.stream().filter(each -> each.spoilsText(rows)).findFirst();
  }

  private static boolean isSoundText(TextEvidence rows) {
    return rows.errors(Parity.EVEN) == 0 || rows.errors(Parity.ODD) == 0;
  }

  /** Whether changing this track wherever the parity is wrong would give plain text. */
  private boolean spoilsText(TextEvidence rows) {
    int hole = 1 << (track - 1);
    int high = rows.count(row -> row >= 0x80);
    if (rows.distinct() < 6
        || high * 10 < rows.count()
        || high * 10 > rows.count() * 9
        || isSoundText(rows)) {
      return false;
    }
    return Stream.of(Parity.EVEN, Parity.ODD)
        .filter(parity -> rows.errors(parity) * 10 >= rows.count())
        .anyMatch(
            parity ->
                rows.count(row -> TextEvidence.isUsual(parity.fits(row) ? row : row ^ hole)) * 100L
                    >= rows.count() * 98L);
  }

  String describe() {
    return "track "
        + track
        + (punched ? " has a hole in every row" : " has no hole in any row")
        + ", though the other tracks vary";
  }
}
