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
 * One tape made from two reads. Where the reads differ, the one that passes a parity or checksum is
 * chosen. Where no check decides, the first read is kept and the place is reported.
 */
public record Merge(Tape tape, List<Choice> choices) {
  /** Why a read was chosen. */
  public enum Reason {
    PARITY,
    CHECKSUM,
    /** No check shows which read is right. */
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

  /**
   * The most differences in one record whose combinations are tried. With more, some combination
   * would pass the checksum by chance.
   */
  private static final int MOST_TRIED = 5;

  /**
   * Limits the time taken: the total number of rows that may be checked while combinations are
   * tried.
   */
  private static final long MOST_WORK = 1 << 25;

  /**
   * Up to this many unpaired rows at either end may have been mistaken for leader; more were
   * dropped.
   */
  private static final int EDGE_ROWS = 4;

  /** A place where the reads differ, and the rows that each has there. */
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

  /**
   * Whether two disputes start at one row of the first read. That happens when extra rows in the
   * second read come just before a row that differs.
   */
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

  /**
   * The merged tape's verdict, with no full stop. A tape with an unsettled place is never called
   * good, since a wrong guess can pass every check.
   */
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
      // A first or last row that lost its only hole looks like leader, as do blank rows beside it.
      // So pair up the rows at either end, instead of treating them as dropped.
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
    /**
     * Builds a tape from the chosen side of each dispute, and adds to {@code places} where each
     * dispute lies in that tape.
     */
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

    /**
     * For a record whose checksum fails in both reads, tries every combination of the disputes in
     * it. Takes the one that passes, unless several do.
     */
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
