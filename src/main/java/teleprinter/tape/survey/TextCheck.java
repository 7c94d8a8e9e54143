package teleprinter.tape.survey;

import static java.util.Objects.requireNonNull;
import static teleprinter.ascii.Ascii.NUL;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teleprinter.ascii.Ascii;
import teleprinter.frame.Parity;
import teleprinter.tape.Tape;
import teleprinter.tape.format.Lettering;
import teleprinter.tape.format.TextEvidence;

/**
 * The parity check of the sections that are not programs: text, in ASCII or another code.
 *
 * @param parity the parity of most rows; null if track 8 follows none, or there is too little to
 *     tell
 * @param checked the rows, counted from 0, in which a changed hole would be found
 * @param wrongRows the rows that break the parity
 * @param damaged the wrong rows are damage, and were not punched that way on purpose
 * @param track the one track that the damage lies in; 0 if that is not known
 */
public record TextCheck(
    @Nullable Parity parity, BitSet checked, List<Integer> wrongRows, boolean damaged, int track) {
  /**
   * Text among other data is taken for a label if it has fewer rows than this, and its errors are
   * not damage.
   */
  private static final int SUBSTANTIAL = 200;

  /**
   * Text must normally be half of a tape's punched rows, but from this length on it may be
   * outnumbered by a short label or tail.
   */
  private static final int ROWS_FOR_ALLOWANCE = 32;

  /**
   * Sections that average fewer rows than this may each have a parity by chance, however many there
   * are.
   */
  private static final int SHORTEST_MEAN_SECTION = 12;

  /**
   * Up to this many failing sections inside a text are taken for damage, and never for other data.
   */
  private static final int FEW_FAILING_SECTIONS = 4;

  /** If more sections fail, they are taken for other data once they exceed one in this many. */
  private static final int NOISE_ONE_SECTION_IN = 3;

  /** Describes the parity of some sections without judging them. */
  static TextCheck described(Tape tape, List<Tape.Section> sections) {
    Parity parity = TextEvidence.of(tape, sections).parity();
    List<Integer> wrong =
        sections.stream()
            .flatMapToInt(section -> IntStream.range(section.start(), section.end()))
            .filter(
                at ->
                    parity != null
                        && TextEvidence.counts(tape.row(at))
                        && !parity.fits(tape.row(at)))
            .boxed()
            .toList();
    return new TextCheck(parity, new BitSet(), wrong, false, 0);
  }

  /** Empty if no section has an even or odd parity, or only a label has. */
  static Optional<TextCheck> of(Tape tape, List<Tape.Section> sections, boolean hasPrograms) {
    int punched =
        TextEvidence.of(
                tape,
                sections.stream()
                    .filter(each -> !Lettering.resembles(tape, each.start(), each.end()))
                    .toList())
            .count();
    List<TextSection> all =
        sections.stream().map(each -> TextSection.of(tape, each, punched)).toList();
    Map<Parity, TextEvidence> known = new EnumMap<>(Parity.class);
    List<TextSection> judged = new ArrayList<>();
    List<TextSection> vouched = new ArrayList<>();
    List<TextSection> between = new ArrayList<>();
    int deadTrack = 0;
    for (TextSection textSection : all) {
      TextSection last = judged.isEmpty() ? null : judged.get(judged.size() - 1);
      Optional<DeadTrack.Suspect> suspect =
          DeadTrack.explainingErrors(textSection, last == null ? null : known.get(last.parity()));
      if (suspect.isEmpty() && !textSection.hasParity()) {
        Optional.ofNullable(last)
            .map(before -> textSection.under(before.parity()))
            .filter(TextSection::carriesOn)
            .ifPresent(between::add);
        continue;
      }
      if (deadTrack <= 0) {
        deadTrack = suspect.map(DeadTrack.Suspect::track).orElse(0);
      }
      dropIfNoise(between);
      between.add(suspect.map(found -> textSection.under(found.parity())).orElse(textSection));
      for (TextSection each : between) {
        known.computeIfAbsent(each.parity(), parity -> new TextEvidence()).add(each.rows());
      }
      judged.addAll(between);
      vouched.addAll(textSection.hasParityToSpare() ? between : List.of());
      between.clear();
    }
    int rows = known.values().stream().mapToInt(TextEvidence::count).sum();
    int lead = rows * 2 - punched + (rows >= ROWS_FOR_ALLOWANCE ? SUBSTANTIAL / 2 : 0);
    boolean counts = hasPrograms ? !isSlight(judged, rows - judged.size()) : lead >= 0;
    if (judged.isEmpty() || (isSlight(judged, rows) && (hasPrograms || lead < -1))) {
      return Optional.empty();
    }
    return Optional.of(judge(judged, counts ? vouched : List.of(), known, deadTrack));
  }

  private static boolean isSlight(List<TextSection> judged, int rows) {
    return rows < SUBSTANTIAL || rows < judged.size() * SHORTEST_MEAN_SECTION;
  }

  /**
   * Forgets the sections between two that have a parity, if many of them fail it. Among many short
   * pieces of other data, two may have a parity by chance.
   */
  private static void dropIfNoise(List<TextSection> between) {
    long failing = between.stream().filter(each -> each.errors() > 0).count();
    if (failing > FEW_FAILING_SECTIONS && failing * NOISE_ONE_SECTION_IN > between.size()) {
      between.clear();
    }
  }

  private static TextCheck judge(
      List<TextSection> judged,
      List<TextSection> vouched,
      Map<Parity, TextEvidence> known,
      int deadTrack) {
    Map<Parity, BitSet> habits = new EnumMap<>(Parity.class);
    known.forEach((parity, rows) -> habits.put(parity, rows.habits(parity)));
    List<Integer> wrong = new ArrayList<>();
    boolean damaged = deadTrack > 0;
    for (TextSection textSection : judged) {
      for (int at : wrongIn(textSection).toArray()) {
        wrong.add(at);
        damaged |=
            !requireNonNull(habits.get(textSection.parity())).get(textSection.tape().row(at));
      }
    }
    BitSet checked = new BitSet();
    for (TextSection textSection : vouched) {
      IntStream.range(textSection.start(), textSection.end())
          .filter(
              at ->
                  textSection.tape().row(at) != NUL
                      && textSection.parity().fits(textSection.tape().row(at)))
          .forEach(checked::set);
    }
    Map.Entry<Parity, TextEvidence> most =
        Collections.max(known.entrySet(), Comparator.comparingInt(each -> each.getValue().count()));
    int track = deadTrack > 0 || !damaged ? deadTrack : most.getValue().faultyTrack(most.getKey());
    return new TextCheck(most.getKey(), checked, wrong, damaged, track);
  }

  /**
   * The rows that break the parity. Blank rows and rubouts are normally exempt, but under odd
   * parity one wrong hole can make either. So a blank in mid-line counts in ASCII text, and so does
   * the only blank or rubout in another code.
   */
  private static IntStream wrongIn(TextSection textSection) {
    Tape tape = textSection.tape();
    boolean text =
        textSection.rows().isLegible(textSection.parity()::fits, TextEvidence.LEGIBLE_PERCENT);
    boolean lone =
        IntStream.range(textSection.start(), textSection.end())
                .filter(at -> !TextEvidence.counts(tape.row(at)))
                .count()
            == 1;
    IntPredicate spacing =
        at -> at >= 0 && at < tape.length() && Ascii.isSpacing(Ascii.code(tape.row(at)));
    return IntStream.range(textSection.start(), textSection.end())
        .filter(at -> !textSection.parity().fits(tape.row(at)))
        .filter(
            at ->
                TextEvidence.counts(tape.row(at))
                    || (text
                        ? tape.row(at) == NUL && spacing.test(at - 1) && spacing.test(at + 1)
                        : lone));
  }
}
