package teleprinter.tape.format;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Decides whether some binary records are really a program. Evidence is counted in bits: n bits
 * mean that other data would look like this about once in 2^n tries. Tables of small numbers often
 * look like headers, so a damaged record counts only if its address follows on from the record
 * before.
 */
final class RecordEvidence {

  /**
   * This much evidence is enough anywhere on a tape; two sound records with consecutive addresses
   * reach it, or nearly.
   */
  private static final int CERTAIN = 44;

  /**
   * This much, a little more than one sound record gives, is enough only with support such as
   * leader on both sides.
   */
  private static final int LIKELY = 24;

  /**
   * The evidence of a record that loads where the last one ended; less than an address's 16 bits,
   * since data is not random.
   */
  private static final int OF_NEXT_ADDRESS = 12;

  /** This many blank rows beside the records are leader, and not zeros in other data. */
  private static final int LEADER = 16;

  /** Records of this size or less often appear by chance in tables of small numbers. */
  private static final int TINY = 3;

  /**
   * One sound record of this size after a leader is enough, since other data seldom has a header
   * there and the right sum so far on.
   */
  private static final int LARGE_RECORD = 256;

  /**
   * The allowances made for a tiny program end at this many rows, so that a long table does not get
   * them.
   */
  private static final int LONGEST_LONE_RECORD = 4096;

  /**
   * About one record's length. With more unparsable rows than this, only the strongest evidence is
   * accepted.
   */
  private static final int LONGEST_UNEXPLAINED = 270;

  /**
   * This many consecutive addresses show a program even if every checksum fails, as with a dead
   * track.
   */
  private static final int ENOUGH_LINKS = 3;

  /**
   * With no other evidence, one record in this many must follow on from the last, since a long
   * chain has a few links by chance.
   */
  private static final int LINKED_ONE_RECORD_IN = 4;

  /** Where the evidence is weaker, one record in this many must follow on. */
  private static final int WEAKLY_LINKED_ONE_RECORD_IN = 3;

  /** A program of at most this many records may have no consecutive addresses. */
  private static final int FEW_RECORDS = 3;

  /**
   * Mostly unparsable rows need a record that is not tiny for every this many links, or they are a
   * table.
   */
  private static final int LINKS_A_REAL_RECORD = 4;

  /** Rows no further than this from zero, as signed bytes, make checksums hold by chance. */
  private static final int SMALL_NUMBER = 2;

  /**
   * Records with no leader around them need holes in this share of their rows, since sparse data
   * adds up too easily.
   */
  private static final double FILLED = 0.35;

  /**
   * A lone damaged record needs holes in this share of its rows, having no right checksum to show.
   */
  private static final double DENSE = 0.6;

  private final Rows rows;
  private final List<LoadRecord> records;
  private final int start;
  private final int end;

  /** The evidence of the best unbroken run of records. Only adjacent records support each other. */
  private int bits;

  /** How many records start at the address after the one before. */
  private int links;

  /** {@code bitsOfSound} gives the evidence of a record whose check holds. */
  RecordEvidence(Rows rows, List<LoadRecord> records, ToIntFunction<LoadRecord> bitsOfSound) {
    this.rows = rows;
    this.records = records;
    start = records.get(0).start();
    end = records.get(records.size() - 1).end();
    int run = 0;
    for (int i = 0; i < records.size(); i++) {
      LoadRecord record = records.get(i);
      boolean follows =
          i > 0
              && isNextAddress(records.get(i - 1), record)
              && (record.isSound() || records.get(i - 1).size() > TINY);
      int more =
          (record.isSound() ? bitsOfSound.applyAsInt(record) : 0) + (follows ? OF_NEXT_ADDRESS : 0);
      links += follows ? 1 : 0;
      run = more == 0 ? 0 : run + more;
      bits = Math.max(bits, run);
    }
  }

  static boolean isNextAddress(LoadRecord record, LoadRecord next) {
    return record.size() > 0
        && next.kind() == LoadRecord.Kind.DATA
        && next.address() == record.address() + record.size();
  }

  /** {@code followsAnother}: the tape already has a program in this format. */
  boolean isEnough(boolean followsAnother) {
    return !isMostlyTinyRecords()
        && !isMonotonous(rows, start, end)
        && isUnlikelyByChance(followsAnother);
  }

  private boolean isUnlikelyByChance(boolean followsAnother) {
    if (bits >= CERTAIN
        || opensWithLargeSoundRecord()
        || (links >= ENOUGH_LINKS && links * LINKED_ONE_RECORD_IN >= records.size())) {
      return true;
    }
    if (unexplainedRows() > LONGEST_UNEXPLAINED) {
      return false;
    }
    boolean enclosed = rows.isBlank(start - LEADER, LEADER) && rows.isBlank(end, LEADER);
    boolean linked = links * WEAKLY_LINKED_ONE_RECORD_IN >= records.size();
    if (bits >= LIKELY && (enclosed || (isVouchedFor() && broken() == 0 && isFilled(FILLED)))) {
      return records.size() <= FEW_RECORDS || linked;
    }
    return enclosed && (linked || isOneHoleFromSound()) && isConspicuous(followsAnother);
  }

  private boolean opensWithLargeSoundRecord() {
    LoadRecord first = records.get(0);
    return first.isSound() && first.size() >= LARGE_RECORD && rows.isBlank(start - LEADER, LEADER);
  }

  /**
   * Whether the rows are only small numbers such as 0, 1 and -1, which add up to zero far more
   * often than random data. A short program that is most of its tape is excused.
   */
  static boolean isMonotonous(Rows rows, int start, int end) {
    return IntStream.range(start, end)
            .map(rows::at)
            .allMatch(row -> Math.abs((byte) row) <= SMALL_NUMBER)
        && (rows.share(start, end) < Rows.MOST_OF_TAPE || end - start > LONGEST_LONE_RECORD);
  }

  private boolean isVouchedFor() {
    return bits > 0 && records.size() > 1;
  }

  private boolean isConspicuous(boolean followsAnother) {
    return isVouchedFor() || followsAnother || rows.share(start, end) >= Rows.MOST_OF_TAPE;
  }

  private boolean isMostlyTinyRecords() {
    return unexplainedRows() * 2 > end - start
        && records.stream().filter(record -> record.size() > TINY).count() * LINKS_A_REAL_RECORD
            < links;
  }

  private boolean isFilled(double share) {
    return rows.countNonBlank(start, end) >= (end - start) * share;
  }

  private long broken() {
    return records.stream().filter(record -> !record.isSound()).count();
  }

  private int unexplainedRows() {
    return records.stream()
        .filter(record -> !record.isSound() && record.address() < 0)
        .mapToInt(record -> record.end() - record.start())
        .sum();
  }

  private boolean isOneHoleFromSound() {
    // In a table of small numbers, a lone record is often one hole from sound, so it must be dense
    // as well.
    boolean dense = records.size() == 1 && end - start <= LONGEST_LONE_RECORD && isFilled(DENSE);
    return broken() == 0
        || (broken() == 1
            && (dense || isVouchedFor())
            && records.stream().allMatch(record -> record.isSound() || record.track() > 0));
  }
}
