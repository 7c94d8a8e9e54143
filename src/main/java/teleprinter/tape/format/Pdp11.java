package teleprinter.tape.format;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The blocks of the PDP-11's absolute loader: 01 00, a count, an address, data, and a check. */
final class Pdp11 extends BinaryRecords {
  private static final int HEADER = 6;

  /**
   * The evidence of a sound block: its 8-bit sum, and part of the 16 bits of its 01 00, which is
   * common in other data.
   */
  private static final int BITS_OF_A_RECORD = 18;

  /** Rows may be a damaged block if they start within this many holes of 01 00. */
  private static final int WRONG_HOLES_IN_MARK = 2;

  Pdp11() {
    super(Format.PDP_11, BITS_OF_A_RECORD);
  }

  @Override
  @Nullable LoadRecord parse(Rows rows, int at) {
    int count = rows.lowFirst(at + 2);
    if (rows.lowFirst(at) != 1 || count < HEADER) {
      return null;
    }
    int end = at + count + 1;
    if (end > rows.length()) {
      return cutShort(rows, at);
    }
    int address = rows.lowFirst(at + 4);
    LoadRecord block =
        count > HEADER
            ? LoadRecord.of(LoadRecord.Kind.DATA, at, end, address, count - HEADER)
            // An odd address in the end block means "do not start".
            : LoadRecord.of(LoadRecord.Kind.END, at, end, address % 2 == 0 ? address : -1, 0);
    return block.summed(0, rows.sum(at, end), 8);
  }

  @Override
  boolean mayBeRecords(Rows rows, int start, int end, LoadRecord next) {
    return Integer.bitCount(rows.lowFirst(start) ^ 1) <= WRONG_HOLES_IN_MARK
        || super.mayBeRecords(rows, start, end, next);
  }

  @Override
  boolean skips(int row) {
    return row != 1;
  }

  @Override
  Program finish(Rows rows, List<LoadRecord> records, int floor) {
    return notingNoEnd(records);
  }
}
