package teleprinter.tape.format;

import static teleprinter.ascii.Ascii.SUB;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teleprinter.ascii.Ascii;

/**
 * A format of binary records, each with a length and a checksum, and with blank rows between them.
 *
 * <p>The search finds one believable record, the seed, and follows the program forwards and
 * backwards from it. Rows in a program that cannot be parsed become a damaged record.
 */
abstract class BinaryRecords implements LoadFormat {
  /**
   * When a record does not parse, each hole in this many of its first rows is tried as the wrong
   * one.
   */
  private static final int HEADER = 4;

  /**
   * This many blank rows set a record apart from the rows beside it; fewer are common inside data.
   */
  private static final int LEADER = 4;

  /**
   * This many blank rows are a real leader or trailer, and not just the gap between two records.
   */
  private static final int LONG_LEADER = 16;

  /**
   * Damaged rows are traced back as far as this many blank rows, since data can hold shorter runs
   * of zeros.
   */
  private static final int GAP_BEFORE_DAMAGE = 2 * LONG_LEADER;

  /** A record that lies this many blank rows before a program is not part of it. */
  private static final int LONGEST_GAP = 4 * LONG_LEADER;

  /** The most unparsable rows that can lie between two records of one program. */
  private static final int LONGEST_DAMAGE = 8192;

  /** A reader that slips drops or repeats at most this many rows in a record. */
  private static final int SLIP = 2;

  /** The evidence, in bits, that an end record adds by being where one belongs. */
  private static final int BITS_OF_AN_END = 10;

  /**
   * A rejected chain of up to this many records may hide a real one, so its rows are searched
   * again; skipping longer chains saves time.
   */
  private static final int RECORDS_SEARCHED_AGAIN = 2;

  /** Fewer punched rows than this before the first record are too few to have been a record. */
  private static final int FEWEST_ROWS_BEFORE = 6;

  /** Up to this many rows between records are not damage, if the loader would skip them. */
  private static final int MOST_STRAY_ROWS = 2;

  /**
   * This many punched rows just after the last record are a damaged record; one alone may be dirt.
   */
  private static final int FEWEST_ROWS_AFTER = 2;

  /**
   * A format that ends at a short gap has no end record to mark where a tail starts, so it needs
   * this many.
   */
  private static final int FEWEST_ROWS_AFTER_WITH_GAP = 8;

  private static final String NO_RECORD = "these rows are no sound record";

  private final Format format;
  private final int soundBits;

  /**
   * {@code soundBits} is the evidence, in bits, that one sound record gives; see {@link
   * RecordEvidence}.
   */
  BinaryRecords(Format format, int soundBits) {
    this.format = format;
    this.soundBits = soundBits;
  }

  /** The record at a row, sound or not; null if none starts there. */
  abstract @Nullable LoadRecord parse(Rows rows, int at);

  /** Whether the loader passes over this row between two records. */
  abstract boolean skips(int row);

  /** The most rows that one record can have. It bounds the search for a damaged one. */
  int longestRecord() {
    return LONGEST_DAMAGE;
  }

  /** This many blank rows end a program. */
  int endingGap() {
    return Integer.MAX_VALUE;
  }

  /** Whether a record has a checksum of its own, and so is evidence wherever it is found. */
  boolean standsAlone(LoadRecord record) {
    return true;
  }

  Program finish(Rows rows, List<LoadRecord> records, int floor) {
    return Program.of(format, records, "");
  }

  /**
   * Makes a program, with a note if it lacks its end block. For formats in which that is allowed.
   */
  final Program notingNoEnd(List<LoadRecord> records) {
    LoadRecord last = records.get(records.size() - 1);
    boolean open = last.isSound() && last.kind() != LoadRecord.Kind.END;
    return Program.of(format, records, open ? "it has no end block, so it may be cut short" : "");
  }

  static LoadRecord cutShort(Rows rows, int at) {
    return LoadRecord.damaged(at, rows.length(), LoadRecord.ENDS_INSIDE);
  }

  @Override
  public final List<Program> find(Rows rows) {
    List<Program> programs = new ArrayList<>();
    int floor = 0;
    for (int at = 0; at < rows.length(); at++) {
      at = pastPreamble(rows, at);
      LoadRecord seed = rows.at(at) == 0 ? null : seed(rows, at, floor);
      if (seed == null) {
        continue;
      }
      Deque<LoadRecord> records = new ArrayDeque<>(List.of(seed));
      for (LoadRecord next = after(rows, seed); next != null; next = after(rows, next)) {
        records.add(next);
      }
      // Searching backwards is slow, so skip it for tables of small numbers, which are full of
      // records that are sound by chance.
      if (!RecordEvidence.isMonotonous(rows, seed.start(), records.getLast().end())) {
        addEarlierRecords(rows, records, floor);
      }
      boolean announced = isAnnounced(rows, floor, records.getFirst().start());
      if (announced
          || new RecordEvidence(rows, List.copyOf(records), this::bitsOf)
              .isEnough(!programs.isEmpty())) {
        programs.add(finish(rows, new ArrayList<>(records), floor));
        floor = records.getLast().end();
      }
      if (records.size() > RECORDS_SEARCHED_AGAIN || floor > at) {
        at = records.getLast().end() - 1;
      }
    }
    return programs;
  }

  /** Adds the damaged records that come before the first one that was found. */
  private void addEarlierRecords(Rows rows, Deque<LoadRecord> records, int floor) {
    if (records.stream().anyMatch(LoadRecord::isSound)
        && !isAnnounced(rows, floor, records.getFirst().start())) {
      for (LoadRecord earlier = before(rows, records.getFirst(), floor);
          earlier != null;
          earlier = before(rows, earlier, floor)) {
        records.addFirst(earlier);
      }
    }
    addDamageBefore(rows, records, floor);
  }

  /**
   * If a preamble such as a loader starts at this row, returns the first record after it; otherwise
   * this row. A preamble may look like records by chance.
   */
  int pastPreamble(Rows rows, int at) {
    return at;
  }

  /** Whether the rows before the first record identify the format by themselves. */
  boolean isAnnounced(Rows rows, int floor, int firstRecord) {
    return false;
  }

  private int bitsOf(LoadRecord sound) {
    return (standsAlone(sound) ? soundBits : 0)
        + (sound.kind() == LoadRecord.Kind.END ? BITS_OF_AN_END : 0);
  }

  /** The first row at which records may begin, after any preamble. */
  int firstPossibleRow(Rows rows, int floor, int firstRecord) {
    return floor;
  }

  /**
   * Adds, as a damaged record, any rows that run straight into the first record and are not a
   * label.
   */
  private void addDamageBefore(Rows rows, Deque<LoadRecord> records, int floor) {
    int first = records.getFirst().start();
    int least = Math.max(firstPossibleRow(rows, floor, first), first - LONGEST_DAMAGE);
    int edge = rows.trimBlank(Math.min(least, first), first);
    int start = edge;
    while (start > least && !rows.isBlank(start - GAP_BEFORE_DAMAGE, GAP_BEFORE_DAMAGE)) {
      start--;
    }
    start = Math.min(edge, rows.skipBlank(start));
    boolean close = first - edge < Math.min(endingGap(), LONG_LEADER) || least > floor;
    if (close
        && rows.countNonBlank(start, edge) >= FEWEST_ROWS_BEFORE
        && !rows.isLegible(start, edge)
        && mayBeRecords(rows, start, edge, records.getFirst())) {
      records.addFirst(LoadRecord.damaged(start, edge, NO_RECORD));
    }
  }

  /** Whether some rows before this record have the look of this format. */
  boolean mayBeRecords(Rows rows, int start, int end, LoadRecord next) {
    return next.kind() == LoadRecord.Kind.END
        || IntStream.range(start, end)
            .mapToObj(at -> parse(rows, at))
            .anyMatch(
                header ->
                    header != null
                        && header.kind() == LoadRecord.Kind.DATA
                        && header.end() <= next.start() + LEADER);
  }

  /** The record at this row, if it is believable enough to trace a program from; otherwise null. */
  private @Nullable LoadRecord seed(Rows rows, int at, int floor) {
    LoadRecord record = parse(rows, at);
    boolean led = rows.at(at - 1) == 0 && rows.isBlank(at - LEADER, LEADER);
    if (record != null && record.isSound()) {
      boolean alone = led || rows.isBlank(record.end(), LONG_LEADER);
      return standsAlone(record) && (alone || follower(rows, record) != null) ? record : null;
    }
    LoadRecord mended = led ? mend(rows, at, floor) : null;
    if (mended != null && standsAlone(mended)) {
      return mended;
    }
    return record != null
            && standsAlone(record)
            && (leadsOn(rows, record) || (led && isAnnounced(rows, floor, at)))
        ? record
        : null;
  }

  /** Whether the next record loads at the address where this one ends. */
  private boolean leadsOn(Rows rows, LoadRecord record) {
    LoadRecord next = follower(rows, record);
    return next != null && RecordEvidence.isNextAddress(record, next);
  }

  private @Nullable LoadRecord follower(Rows rows, LoadRecord record) {
    int at = rows.skipBlank(record.end());
    return at - record.end() < endingGap() ? parse(rows, at) : null;
  }

  /** The record whose first hole is at this row, if one changed hole would make it sound. */
  private @Nullable LoadRecord mend(Rows rows, int at, int floor) {
    LoadRecord asItIs = parse(rows, at);
    LoadRecord best =
        asItIs != null && asItIs.track() > 0 && endsCleanly(rows, asItIs) ? asItIs : null;
    // The record may start before this row, if its first row lost its only hole.
    for (int start = Math.max(floor, at - HEADER + 1); start <= at; start++) {
      for (int hole = 0; hole < 8 * (start == at ? HEADER : 1); hole++) {
        LoadRecord tried = parse(rows.with(start + hole / 8, hole % 8 + 1), start);
        if (tried != null
            && tried.isSound()
            && endsCleanly(rows, tried)
            && (start == at
                || tried.kind() == LoadRecord.Kind.DATA
                || rows.isBlank(tried.end(), LEADER))
            && (best == null || tried.end() < best.end())) {
          best = tried.broken("its first rows are damaged", hole % 8 + 1);
        }
      }
    }
    return best;
  }

  private boolean endsCleanly(Rows rows, LoadRecord record) {
    return record.kind() == LoadRecord.Kind.END
        || rows.isBlank(record.end(), LEADER)
        || follower(rows, record) != null;
  }

  /** The next record of the program, sound or damaged; null at the program's end. */
  private @Nullable LoadRecord after(Rows rows, LoadRecord last) {
    int at = rows.skipBlank(last.end());
    if (last.kind() == LoadRecord.Kind.END
        || at == rows.length()
        || at - last.end() >= endingGap()) {
      return null;
    }
    LoadRecord record = parse(rows, at);
    if (record != null && record.isSound()) {
      return record;
    }
    LoadRecord mended = mend(rows, at, last.end());
    if (mended != null && standsAlone(mended)) {
      return mended;
    }
    LoadRecord next = record == null ? null : follower(rows, record);
    if (record != null
        && next != null
        && (RecordEvidence.isNextAddress(last, record)
            || RecordEvidence.isNextAddress(record, next))) {
      return record;
    }
    return damageAfter(rows, last, at, record);
  }

  private @Nullable LoadRecord damageAfter(
      Rows rows, LoadRecord last, int at, @Nullable LoadRecord header) {
    boolean close = at - last.end() < LONG_LEADER;
    LoadRecord sound = close || header != null ? nextTrusted(rows, at + 1) : null;
    if (sound != null) {
      boolean stray =
          rows.countNonBlank(at, sound.start()) <= MOST_STRAY_ROWS
              && IntStream.range(at, sound.start())
                  .map(rows::at)
                  .allMatch(row -> row == 0 || skips(row));
      return stray ? sound : LoadRecord.damaged(at, rows.trimBlank(at, sound.start()), NO_RECORD);
    }
    if (header != null && (close || RecordEvidence.isNextAddress(last, header))) {
      return header;
    }
    int end = at;
    while (close && end < rows.length() && !rows.isBlank(end, LONG_LEADER)) {
      end++;
    }
    return rows.countNonBlank(at, end)
            >= (endingGap() < LONG_LEADER ? FEWEST_ROWS_AFTER_WITH_GAP : FEWEST_ROWS_AFTER)
        ? LoadRecord.damaged(at, end, NO_RECORD)
        : null;
  }

  private @Nullable LoadRecord nextTrusted(Rows rows, int from) {
    for (int at = from; at < Math.min(rows.length(), from + LONGEST_DAMAGE); at++) {
      LoadRecord record = rows.at(at) == 0 ? null : parse(rows, at);
      if (record != null
          && standsAlone(record)
          && (record.isSound() ? endsCleanly(rows, record) : leadsOn(rows, record))) {
        return record;
      }
    }
    return null;
  }

  /** A damaged record that ends where {@code first} starts, allowing for a slipped row or two. */
  private @Nullable LoadRecord before(Rows rows, LoadRecord first, int floor) {
    int edge = rows.trimBlank(floor, first.start());
    if (edge == floor || first.start() - edge >= Math.min(endingGap(), LONGEST_GAP)) {
      return null;
    }
    for (int at = Math.max(floor, edge - SLIP - longestRecord()); at < edge; at++) {
      boolean led =
          rows.at(at) != 0 && (rows.at(at - 1) == 0 || Ascii.code(rows.at(at - 1)) == SUB);
      LoadRecord record = led ? leadingTo(rows, at, floor, edge, first) : null;
      if (record != null) {
        return record;
      }
    }
    return null;
  }

  private @Nullable LoadRecord leadingTo(Rows rows, int at, int floor, int edge, LoadRecord first) {
    LoadRecord record = parse(rows, at);
    record = record != null && meets(record, edge, first) ? record : mend(rows, at, floor);
    if (record == null || !meets(record, edge, first)) {
      return null;
    }
    if (record.isSound() && record.end() >= edge && record.end() <= first.start()) {
      return record;
    }
    boolean convincing =
        record.track() > 0
            || record.isSound()
            || RecordEvidence.isNextAddress(record, first)
            || first.kind() == LoadRecord.Kind.END;
    String problem = record.isSound() ? LoadRecord.SLIPPED : record.problem();
    return convincing
        ? new LoadRecord(
            record.kind(),
            record.start(),
            edge,
            record.address(),
            record.size(),
            problem,
            record.track())
        : null;
  }

  private static boolean meets(LoadRecord record, int edge, LoadRecord first) {
    return record.kind() == LoadRecord.Kind.DATA
        && record.end() >= edge - SLIP
        && record.end() <= Math.min(first.start(), edge + LEADER) + SLIP;
  }
}
