package teleprinter.tape.survey;

import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.LF;
import static teleprinter.ascii.Ascii.NUL;
import static teleprinter.ascii.Ascii.SUB;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teleprinter.ascii.Ascii;
import teleprinter.frame.Parity;
import teleprinter.tape.Tape;

/**
 * The parity of a tape's text.
 *
 * @param parity null if track 8 follows none, or there is too little to tell
 * @param checked how many rows an even or odd parity vouches for
 * @param wrongRows those that break the parity, counted from 0
 * @param damaged those rows are damage, and no habit of the punch
 * @param track the one track that the damage lies in; 0 if that is not known
 */
public record TextCheck(
    @Nullable Parity parity, int checked, List<Integer> wrongRows, boolean damaged, int track) {
  /** Below this, text among other data is a label, and its errors are no fault. */
  private static final int SUBSTANTIAL = 200;

  private static final int SHORT_TAIL = 8;

  static TextCheck of(Tape tape, List<Tape.Section> sections) {
    List<Tape.Section> cores = sections.stream().map(section -> core(tape, section)).toList();
    TextEvidence whole = evidence(tape, cores);
    Parity parity = whole.parity();
    if (parity == null || whole.errors(parity) > 0) {
      Parity ofLongest =
          cores.stream()
              .max(Comparator.comparingInt(core -> core.end() - core.start()))
              .map(core -> TextEvidence.of(tape, core.start(), core.end()).parity())
              .orElse(null);
      parity = ofLongest == null ? parity : ofLongest;
    }
    return parity == null
        ? new TextCheck(null, 0, List.of(), false, 0)
        : under(parity, tape, cores, whole.count());
  }

  private static TextCheck under(Parity parity, Tape tape, List<Tape.Section> cores, int all) {
    List<Tape.Section> kept = sectionsOfText(tape, cores, parity, all);
    TextEvidence text = evidence(tape, kept);
    List<Integer> wrong =
        kept.stream()
            .flatMapToInt(core -> IntStream.range(core.start(), core.end()))
            .filter(
                at ->
                    TextEvidence.counts(tape.row(at))
                        ? !parity.fits(tape.row(at))
                        : isLostSpace(tape, at, parity, text))
            .boxed()
            .toList();
    int slight =
        evidence(
                tape,
                cores.stream().filter(core -> isLettering(tape, core.start(), core.end())).toList())
            .count();
    boolean most = text.count() * 2 >= all - slight - (text.count() >= 32 ? SUBSTANTIAL / 2 : 0);
    boolean judged = canJudge(parity, text, wrong.isEmpty());
    boolean faulty = wrong.size() > text.errors(parity) || !text.errsByHabit(parity);
    boolean damaged = judged && faulty && (most || text.count() >= SUBSTANTIAL);
    return new TextCheck(
        most || damaged ? parity : null,
        judged && most && !faulty ? text.count() - wrong.size() : 0,
        most || damaged ? wrong : List.of(),
        damaged,
        damaged ? text.faultyTrack(parity) : 0);
  }

  /** Other codes have a parity too, but also rows that break it on purpose. */
  private static boolean canJudge(Parity parity, TextEvidence text, boolean flawless) {
    return TextEvidence.checks(parity)
        && (text.isTextUnder(parity) || (flawless && text.count() >= 24));
  }

  private static List<Tape.Section> sectionsOfText(
      Tape tape, List<Tape.Section> cores, Parity parity, int all) {
    List<Tape.Section> kept =
        cores.stream().filter(core -> follows(tape, core, parity, all)).toList();
    List<Tape.Section> legible =
        kept.stream()
            .filter(core -> TextEvidence.of(tape, core.start(), core.end()).isTextUnder(parity))
            .toList();
    // A maker's pattern may have the text's parity by chance.
    return evidence(tape, legible).count() >= 32 ? legible : kept;
  }

  /** Under odd parity a space or an @ has one hole, and without it looks like fill in mid-line. */
  private static boolean isLostSpace(Tape tape, int at, Parity parity, TextEvidence text) {
    return parity == Parity.ODD
        && tape.row(at) == NUL
        && Ascii.isSpacing(Ascii.code(tape.row(at - 1)))
        && at + 1 < tape.length()
        && Ascii.isSpacing(Ascii.code(tape.row(at + 1)))
        && text.isTextUnder(parity);
  }

  /** Lettering, a maker's pattern, and a label in another parity are no part of the text. */
  private static boolean follows(Tape tape, Tape.Section core, Parity parity, int all) {
    TextEvidence own = TextEvidence.of(tape, core.start(), core.end());
    int errors = own.errors(parity);
    if (errors == 0 || own.count() == all) {
      return true;
    }
    if (isLettering(tape, core.start(), core.end()) || own.count() < 3) {
      return false;
    }
    Parity found = own.parity();
    boolean endsLines = own.count(row -> Ascii.code(row) == CR || Ascii.code(row) == LF) > 0;
    return found == parity
        || (found == null
            && own.isTextUnder(parity)
            && (endsLines || own.count() >= 24)
            && errors * 4 <= own.count());
  }

  static boolean isLettering(Tape tape, int start, int end) {
    return Lettering.resembles(end - start, index -> tape.row(start + index));
  }

  /**
   * A section without the lettering that touches its start, and the torn rows after its last line.
   */
  private static Tape.Section core(Tape tape, Tape.Section section) {
    int start = afterLettering(tape, section);
    return new Tape.Section(start, beforeTornRows(tape, start, section.end()));
  }

  private static int afterLettering(Tape tape, Tape.Section section) {
    int start = section.start();
    int run = 0;
    for (int at = start, edge = start; at < section.end() && run <= 12; at++) {
      run = tape.row(at) == NUL ? 0 : run + 1;
      edge = run == 0 ? at + 1 : edge;
      if (run > 12 && edge > start && isLettering(tape, start, edge)) {
        TextEvidence before = TextEvidence.of(tape, start, edge);
        start = Math.min(before.errors(Parity.EVEN), before.errors(Parity.ODD)) >= 2 ? edge : start;
      }
    }
    return start;
  }

  private static int beforeTornRows(Tape tape, int start, int limit) {
    int end = limit;
    while (end > start && Ascii.code(tape.row(end - 1)) == SUB) {
      end--;
    }
    int lineEnd = end;
    int counted = 0;
    while (lineEnd > start && Ascii.code(tape.row(lineEnd - 1)) != LF && counted <= SHORT_TAIL) {
      counted += TextEvidence.counts(tape.row(--lineEnd)) ? 1 : 0;
    }
    int letters =
        TextEvidence.of(tape, lineEnd, end)
            .count(row -> Character.isLetterOrDigit(Ascii.code(row)) || Ascii.code(row) == CR);
    boolean torn = lineEnd > start && counted <= SHORT_TAIL && letters * 2 < counted;
    return torn ? lineEnd : end;
  }

  private static TextEvidence evidence(Tape tape, List<Tape.Section> sections) {
    TextEvidence evidence = new TextEvidence();
    for (Tape.Section section : sections) {
      for (int at = section.start(); at < section.end(); at++) {
        evidence.add(tape.row(at));
      }
    }
    return evidence;
  }
}
