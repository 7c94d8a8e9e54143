package teleprinter.tape.survey;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import teleprinter.tape.Tape;

/**
 * How several reads of one tape differ. Of two reads, the second is compared with the first. Three
 * or more are compared with their majority.
 *
 * @param unrelated the names of the reads that are not the same tape as the first; if there are
 *     any, no differences are reported
 * @param undecided the rows of the majority's tape, counted from 0, that had no majority
 */
public record Comparison(
    Copy reference, List<String> unrelated, List<Difference> differences, List<Integer> undecided) {
  public static Comparison of(List<Copy> copies) {
    Copy first = copies.get(0);
    List<String> unrelated = new ArrayList<>();
    List<Difference> differences = new ArrayList<>();
    for (Copy copy : copies.subList(1, copies.size())) {
      Difference.between(first, copy)
          .ifPresentOrElse(differences::addAll, () -> unrelated.add(copy.name()));
    }
    if (!unrelated.isEmpty() || copies.size() == 2) {
      return new Comparison(
          first, unrelated, unrelated.isEmpty() ? differences : List.of(), List.of());
    }
    Majority majority = Majority.of(copies.stream().map(Copy::body).toList());
    Copy agreed = first.with("the majority", majority.rows());
    return new Comparison(
        agreed,
        List.of(),
        copies.stream()
            .flatMap(copy -> Difference.between(agreed, copy).orElse(differences).stream())
            .toList(),
        majority.undecided().stream().map(row -> row + first.start()).toList());
  }

  /**
   * The rows that fail their check and are the same in every read, so that the fault is in the
   * paper and not in the reader.
   */
  public List<Tape.Section> faultsInTape(int tracks) {
    BitSet differing = new BitSet();
    differences.forEach(each -> differing.set(each.row(), each.row() + each.rows()));
    return RowChecks.of(reference.tape(), tracks).failures().stream()
        .filter(rows -> unrelated.isEmpty() && differing.get(rows.start(), rows.end()).isEmpty())
        .toList();
  }

  public boolean areSame() {
    return unrelated.isEmpty() && differences.isEmpty();
  }
}
