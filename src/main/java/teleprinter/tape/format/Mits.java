package teleprinter.tape.format;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The tapes of Altair BASIC: leader of one value N, a loader of N rows, then records of 3C, a
 * count, an address, data and a sum. 78 and an address end it.
 */
final class Mits extends BinaryRecords {
  private static final int DATA = 0x3C;
  private static final int END = 0x78;

  /**
   * The shortest run of one value that counts as leader; twice this is needed where no record
   * confirms the loader's length.
   */
  private static final int LEAST_LEADER = 4;

  /** The evidence of a sound record: its 8-bit sum, and most of a row for its 3C. */
  private static final int BITS_OF_A_RECORD = 14;

  /**
   * A leader identifies the format by itself only if its value is above this, since runs of small
   * values are common in data.
   */
  private static final int SHORT_LOADER = 64;

  /** Once records have been found, a leader's value need only be above this. */
  private static final int TINY_LOADER = 32;

  /**
   * How far before the first record the loader is sought, which allows for damaged records between
   * and bounds the time.
   */
  private static final int LOADER_SEARCH_ROWS = 4096;

  Mits() {
    super(Format.MITS, BITS_OF_A_RECORD);
  }

  @Override
  @Nullable LoadRecord parse(Rows rows, int at) {
    if (rows.at(at) == END) {
      return at + 3 > rows.length()
          ? cutShort(rows, at)
          : LoadRecord.of(LoadRecord.Kind.END, at, at + 3, rows.lowFirst(at + 1), 0);
    }
    if (rows.at(at) != DATA) {
      return null;
    }
    int count = rows.at(at + 1) == 0 ? 256 : rows.at(at + 1);
    int end = at + count + 5;
    if (end > rows.length()) {
      return cutShort(rows, at);
    }
    // A 3C in the last two rows before blank tape would be a record of zeros, with the right sum.
    return rows.isBlank(at + 2, count + 3)
        ? null
        : LoadRecord.of(LoadRecord.Kind.DATA, at, end, rows.lowFirst(at + 2), count)
            .summed(rows.at(end - 1), rows.sum(at + 2, end - 1), 8);
  }

  @Override
  boolean skips(int row) {
    return true;
  }

  @Override
  boolean standsAlone(LoadRecord record) {
    return record.kind() != LoadRecord.Kind.END;
  }

  @Override
  Program finish(Rows rows, List<LoadRecord> records, int floor) {
    LoadRecord last = records.get(records.size() - 1);
    if (last.isSound() && last.kind() != LoadRecord.Kind.END) {
      records.add(LoadRecord.damaged(last.end() - 1, last.end(), LoadRecord.NO_END));
    }
    int first = records.get(0).start();
    int leader = leaderStart(rows, floor, first);
    return new Program(
        Format.MITS,
        leader,
        last.end(),
        List.copyOf(records),
        leader < first ? "its loader, before row " + (first + 1) + ", has no check" : "");
  }

  @Override
  int firstPossibleRow(Rows rows, int floor, int firstRecord) {
    int leader = leaderStart(rows, floor, firstRecord);
    int loader = loaderStart(rows, leader, firstRecord);
    // Without a leader the loader's length is unknown, so only rows that touch the first record can
    // be judged.
    return leader < firstRecord
        ? loader + rows.at(leader) + 1
        : rows.at(firstRecord - 1) == 0 ? firstRecord : floor;
  }

  @Override
  int pastPreamble(Rows rows, int at) {
    if (rows.at(at) == 0 || rows.at(at) == rows.at(at - 1) || rows.at(at) != rows.at(at + 1)) {
      return at;
    }
    int end = loaderStart(rows, at, rows.length()) + rows.at(at);
    int firstRecord = end < rows.length() ? rows.skipBlank(end) : end;
    return announces(rows, at, firstRecord) ? firstRecord : at;
  }

  @Override
  boolean isAnnounced(Rows rows, int floor, int firstRecord) {
    return announces(rows, leaderStart(rows, floor, firstRecord), firstRecord);
  }

  private static boolean announces(Rows rows, int leader, int firstRecord) {
    int loader = loaderStart(rows, leader, firstRecord);
    int end = loader + rows.at(leader);
    // A run of one value is common. A run of N followed by exactly N rows and then blank tape is
    // not.
    return loader - leader >= 2 * LEAST_LEADER
        && rows.at(leader) > SHORT_LOADER
        && rows.at(leader) != Pdp8Words.LEADER
        && rows.at(leader) != 0xFF
        && rows.at(firstRecord) == DATA
        && end < firstRecord
        && rows.skipBlank(end) == firstRecord;
  }

  private static int loaderStart(Rows rows, int leader, int firstRecord) {
    int loader = leader;
    while (loader < firstRecord && rows.at(loader) == rows.at(leader)) {
      loader++;
    }
    return loader;
  }

  @Override
  boolean mayBeRecords(Rows rows, int start, int end, LoadRecord next) {
    return rows.isBlank(start - 2, 2) || super.mayBeRecords(rows, start, end, next);
  }

  /**
   * Where the leader of one value starts, or {@code firstRecord} if there is none. The bootstrap
   * needs that leader, so it is part of the program.
   */
  private static int leaderStart(Rows rows, int floor, int firstRecord) {
    int edge = rows.trimBlank(floor, firstRecord);
    for (int loader = edge - 1;
        loader >= Math.max(floor + LEAST_LEADER, edge - LOADER_SEARCH_ROWS);
        loader--) {
      int value = rows.at(loader - 1);
      int start = loader;
      while (value != 0
          && rows.at(loader) != value
          && start > floor
          && rows.at(start - 1) == value) {
        start--;
      }
      boolean endsAtRecords = loader + value >= edge - 1 && loader + value <= firstRecord + 1;
      // If damaged records lie between the loader and the first record found, ask for a longer
      // leader.
      boolean endsInBlank =
          loader - start >= 2 * LEAST_LEADER
              && value > TINY_LOADER
              && loader + value < firstRecord
              && rows.isBlank(loader + value, 2);
      if (loader - start >= LEAST_LEADER && (endsAtRecords || endsInBlank)) {
        return start;
      }
    }
    return firstRecord;
  }
}
