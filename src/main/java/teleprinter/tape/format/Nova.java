package teleprinter.tape.format;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The blocks of the Nova's binary loader: a negative count, an address, a check, and words. */
final class Nova extends BinaryRecords {
  private static final int HEADER = 6;
  private static final int START_BLOCK = 1;

  /** A block that counts more words than this holds just one word, which the loader repeats. */
  private static final int MOST_WORDS = 16;

  private static final int DO_NOT_START = 0x8000;

  /**
   * A skipped block must reach its rubout within this many rows, since any data has a rubout sooner
   * or later.
   */
  private static final int LONGEST_SKIPPED = 256;

  /** The evidence of a sound block: its 16-bit sum, and a little for its count. */
  private static final int BITS_OF_A_RECORD = 20;

  Nova() {
    super(Format.NOVA, BITS_OF_A_RECORD);
  }

  @Override
  @Nullable LoadRecord parse(Rows rows, int at) {
    int count = (short) rows.lowFirst(at);
    if (rows.at(at) == 0) {
      return null;
    }
    if (count > START_BLOCK) {
      return count <= 0xFF ? skipped(rows, at) : null;
    }
    boolean repeats = count < -MOST_WORDS;
    int words = count == START_BLOCK ? 0 : repeats ? 1 : -count;
    int end = at + HEADER + 2 * words;
    if (end > rows.length()) {
      return repeats ? null : cutShort(rows, at);
    }
    int address = rows.lowFirst(at + 2);
    int all = (end - at) / 2;
    LoadRecord block =
        (count == START_BLOCK
                ? LoadRecord.of(
                    LoadRecord.Kind.END, at, end, address < DO_NOT_START ? address : -1, 0)
                : LoadRecord.of(
                    LoadRecord.Kind.DATA, at, end, address, repeats ? -count - 1 : words))
            .summed(
                0, rows.sumOfEverySecond(at, all) + (rows.sumOfEverySecond(at + 1, all) << 8), 16);
    // Half of all rows could start a repeating block, so believe one only if its sum holds.
    return repeats && (!block.isSound() || address + block.size() > DO_NOT_START) ? null : block;
  }

  /** The loader passes over a block with a count above 1, up to a rubout. */
  private @Nullable LoadRecord skipped(Rows rows, int at) {
    int end = at + 2;
    while (end < at + LONGEST_SKIPPED && rows.at(end) != 0xFF) {
      end++;
    }
    int next = rows.skipBlank(end + 1);
    boolean leadsOn = rows.at(end) == 0xFF && (short) rows.lowFirst(next) <= START_BLOCK;
    LoadRecord after = leadsOn && rows.at(at - 1) == 0 ? parse(rows, next) : null;
    return after != null && after.isSound()
        ? LoadRecord.of(LoadRecord.Kind.REMARK, at, end + 1, -1, 0)
        : null;
  }

  @Override
  boolean mayBeRecords(Rows rows, int start, int end, LoadRecord next) {
    return rows.at(start) >= 0x100 - MOST_WORDS || super.mayBeRecords(rows, start, end, next);
  }

  @Override
  boolean standsAlone(LoadRecord record) {
    return record.kind() != LoadRecord.Kind.REMARK;
  }

  @Override
  boolean skips(int row) {
    return false;
  }

  @Override
  Program finish(Rows rows, List<LoadRecord> records, int floor) {
    return notingNoEnd(records);
  }

  @Override
  int longestRecord() {
    return HEADER + 2 * MOST_WORDS;
  }
}
