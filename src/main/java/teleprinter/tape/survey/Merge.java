package teleprinter.tape.survey;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import teleprinter.failure.Words;
import teleprinter.tape.Tape;

/**
 * One tape from two reads. Where they differ it has the rows that pass a check which the others
 * fail. Where nothing shows which is right, it has the first read's rows, and says so.
 */
public record Merge(Tape tape, List<Choice> choices) {
  /** Why a read was chosen. */
  public enum Reason {
    PARITY,
    CHECKSUM,
    /** Nothing settles it. */
    NONE
  }

  /** {@code row} is counted from 0 in the first read, and {@code mergedRow} in the result. */
  public record Choice(int row, int mergedRow, String copy, Reason reason) {
    public boolean isSettled() {
      return reason != Reason.NONE;
    }

    public String words() {
      return "row "
          + (row + 1)
          + switch (reason) {
            case PARITY -> ": chose " + copy + ", whose parity holds; likely, but not certain";
            case CHECKSUM -> ": chose " + copy + ", with which the checksum holds";
            case NONE -> ": NOT settled by any check; left as in " + copy;
          };
    }
  }

  /** With more in one record, some mixture of the reads would pass its sum by chance. */
  private static final int MOST_TRIED = 5;

  /** How many rows may be surveyed in all, while mixtures are tried. */
  private static final long MOST_WORK = 1 << 25;

  /**
   * Up to this many unpaired rows at either end may have been mistaken for leader; more were
   * dropped.
   */
  private static final int EDGE_ROWS = 4;

  /** The rows that each read has in one place. */
  private record Dispute(Tape.Section first, Tape.Section second) {}

  public static Merge of(Copy first, Copy second, int tracks) {
    List<Dispute> disputes = disputes(first, second);
    RowChecks one = RowChecks.of(first.tape(), tracks);
    RowChecks other = RowChecks.of(second.tape(), tracks);
    Reason[] reasons = new Reason[disputes.size()];
    BitSet fromSecond = new BitSet();
    Map<Integer, List<Integer>> open = new TreeMap<>();
    for (int i = 0; i < reasons.length; i++) {
      Dispute dispute = disputes.get(i);
      Reason forFirst = one.beats(dispute.first(), other, dispute.second());
      Reason forSecond = other.beats(dispute.second(), one, dispute.first());
      fromSecond.set(i, forFirst == Reason.NONE && forSecond != Reason.NONE);
      reasons[i] =
          fromSecond.get(i) ? forSecond : forSecond == Reason.NONE ? forFirst : Reason.NONE;
      if (reasons[i] == Reason.NONE && !one.isSummed(dispute.first())) {
        open.computeIfAbsent(one.failureAt(dispute.first().start()), at -> new ArrayList<>())
            .add(i);
      }
    }
    Mixer mixer = new Mixer(first.tape(), second.tape(), disputes, tracks);
    long work = 0;
    for (List<Integer> group : open.values()) {
      work += group.size() > MOST_TRIED ? 0 : (long) first.tape().length() << group.size();
      if (group.size() <= MOST_TRIED && work <= MOST_WORK && mixer.settle(group, fromSecond)) {
        group.forEach(i -> reasons[i] = Reason.CHECKSUM);
      }
    }
    unsettleSharedRows(disputes, reasons, fromSecond);
    List<Tape.Section> places = new ArrayList<>();
    Tape merged = mixer.mix(fromSecond, places);
    return new Merge(
        merged,
        IntStream.range(0, reasons.length)
            .filter(i -> reasons[i] != Reason.NONE || !sharesRowWithLast(disputes, i))
            .mapToObj(
                i ->
                    new Choice(
                        disputes.get(i).first().start(),
                        places.get(i).start(),
                        (fromSecond.get(i) ? second : first).name(),
                        reasons[i]))
            .toList());
  }

  /** Rows that only the second read has come before a row of the first, which may differ too. */
  private static boolean sharesRowWithLast(List<Dispute> disputes, int index) {
    return index > 0
        && disputes.get(index - 1).first().start() == disputes.get(index).first().start();
  }

  /** Two disputes at one row are one place, which is settled only if both are. */
  private static void unsettleSharedRows(
      List<Dispute> disputes, Reason[] reasons, BitSet fromSecond) {
    for (int i = 1; i < reasons.length; i++) {
      if (sharesRowWithLast(disputes, i)
          && (reasons[i - 1] == Reason.NONE || reasons[i] == Reason.NONE)) {
        Arrays.fill(reasons, i - 1, i + 1, Reason.NONE);
        fromSecond.clear(i - 1, i + 1);
      }
    }
  }

  /** Its verdict, with no full stop. A guess can pass every check, and is not good for that. */
  public String summary(int tracks) {
    Survey survey = Survey.of(tape, tracks);
    long open = count(Reason.NONE);
    if (open > 0 && survey.verdict() != Survey.Verdict.DAMAGED) {
      return "unchecked: it may be wrong in the " + Words.count(open, "place") + " not settled";
    }
    long likely = count(Reason.PARITY);
    return survey.summary()
        + (likely == 0
            ? ""
            : "; it is likely, but not certain, in the "
                + Words.count(likely, "place")
                + " chosen by parity");
  }

  private long count(Reason reason) {
    return choices.stream().filter(choice -> choice.reason() == reason).count();
  }

  private static List<Dispute> disputes(Copy first, Copy second) {
    int[] partners = RowAligner.of(first.body(), second.body());
    List<Dispute> found = new ArrayList<>();
    int i = first.start();
    int j = second.start();
    for (int at = 0; at <= partners.length; at++) {
      if (at < partners.length && partners[at] < 0) {
        continue;
      }
      int row = first.start() + at;
      int partner = at == partners.length ? second.end() : second.start() + partners[at];
      int most = Math.max(row - i, partner - j);
      // A first or last row that lost its only hole was taken for leader, with any blanks beside
      // it.
      if (most <= EDGE_ROWS
          && i == first.start()
          && j == second.start()
          && Math.min(row, partner) >= most) {
        addRows(first, row - most, second, partner - most, most, found);
      } else if (most <= EDGE_ROWS
          && at == partners.length
          && i + most <= first.tape().length()
          && j + most <= second.tape().length()) {
        addRows(first, i, second, j, most, found);
      } else if (most > 0) {
        found.add(new Dispute(new Tape.Section(i, row), new Tape.Section(j, partner)));
      }
      addRows(first, row, second, partner, at < partners.length ? 1 : 0, found);
      i = row + 1;
      j = partner + 1;
    }
    return found;
  }

  private static void addRows(
      Copy first, int i, Copy second, int j, int count, List<Dispute> found) {
    for (int k = 0; k < count; k++) {
      if (first.tape().row(i + k) != second.tape().row(j + k)) {
        found.add(
            new Dispute(new Tape.Section(i + k, i + k + 1), new Tape.Section(j + k, j + k + 1)));
      }
    }
  }

  private record Mixer(Tape first, Tape second, List<Dispute> disputes, int tracks) {
    /** Adds to {@code places} where each dispute lies in the result. */
    Tape mix(BitSet fromSecond, List<Tape.Section> places) {
      ByteArrayOutputStream rows = new ByteArrayOutputStream();
      int done = 0;
      for (int i = 0; i < disputes.size(); i++) {
        Dispute dispute = disputes.get(i);
        rows.writeBytes(first.slice(done, dispute.first().start()).bytes());
        int start = rows.size();
        Tape.Section chosen = fromSecond.get(i) ? dispute.second() : dispute.first();
        rows.writeBytes(
            (fromSecond.get(i) ? second : first).slice(chosen.start(), chosen.end()).bytes());
        places.add(new Tape.Section(start, rows.size()));
        done = dispute.first().end();
      }
      rows.writeBytes(first.slice(done, first.length()).bytes());
      return new Tape(rows.toByteArray());
    }

    /** Where both reads fail one sum, takes the mixture of them that passes, if only one does. */
    boolean settle(List<Integer> group, BitSet fromSecond) {
      List<BitSet> passing = new ArrayList<>();
      for (int mixture = 0; mixture < 1 << group.size(); mixture++) {
        BitSet tried = (BitSet) fromSecond.clone();
        for (int k = 0; k < group.size(); k++) {
          tried.set(group.get(k), (mixture >> k & 1) == 1);
        }
        List<Tape.Section> places = new ArrayList<>();
        RowChecks checks = RowChecks.of(mix(tried, places), tracks);
        if (group.stream().map(places::get).allMatch(checks::isSummed)) {
          passing.add(tried);
        }
      }
      if (passing.size() == 1) {
        fromSecond.or(passing.get(0));
      }
      return passing.size() == 1;
    }
  }
}
