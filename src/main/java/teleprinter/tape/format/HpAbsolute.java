package teleprinter.tape.format;

import org.jspecify.annotations.Nullable;

/** The HP 2100's absolute records: a count of words, 00, an address, the words, and their sum. */
final class HpAbsolute extends BinaryRecords {
  private static final int HIGHEST_ADDRESS = 077777;

  /** The evidence of a sound record: its 16-bit sum, and a little for its header. */
  private static final int BITS_OF_A_RECORD = 20;

  /**
   * A row near the end with this many blanks after it is a stray hole, and not a record that was
   * cut short.
   */
  private static final int BLANKS_AFTER_STRAY_ROW = 8;

  /** The words of a relocatable record up to and including its checksum. */
  private static final int RELOCATABLE_HEADER_WORDS = 3;

  /**
   * A relocatable record's second word has a type in its top three bits, so it is at least this.
   */
  private static final int LOWEST_RELOCATABLE_TYPE = 0x2000;

  /** The format has no end record; this many blank rows end a program. */
  private static final int ENDING_GAP = 10;

  HpAbsolute() {
    super(Format.HP_ABS, BITS_OF_A_RECORD);
  }

  @Override
  @Nullable LoadRecord parse(Rows rows, int at) {
    int words = rows.at(at);
    int address = rows.highFirst(at + 2);
    if (words == 0 || rows.at(at + 1) != 0 || address > HIGHEST_ADDRESS) {
      return null;
    }
    int end = at + 2 * (words + 3);
    if (end > rows.length()) {
      return rows.isBlank(at + 1, BLANKS_AFTER_STRAY_ROW) ? null : cutShort(rows, at);
    }
    int punched = rows.highFirst(end - 2);
    // One stray row before blank tape would be a record of zeros, with the right sum.
    if ((punched == 0 && rows.isBlank(at + 2, 2 * words + 2)) || isRelocatable(rows, at, words)) {
      return null;
    }
    return LoadRecord.of(LoadRecord.Kind.DATA, at, end, address, words)
        .summed(punched, sum(rows, at + 2, words + 1), 16);
  }

  private static int sum(Rows rows, int first, int words) {
    return ((rows.sumOfEverySecond(first, words) << 8) + rows.sumOfEverySecond(first + 1, words))
        & 0xFFFF;
  }

  /**
   * Whether this is a record of HP's similar relocatable format. There the count includes the
   * header, and the third word is the sum of all the others but the first.
   */
  private static boolean isRelocatable(Rows rows, int at, int words) {
    return words > RELOCATABLE_HEADER_WORDS
        && rows.highFirst(at + 2) >= LOWEST_RELOCATABLE_TYPE
        && rows.highFirst(at + 4)
            == ((rows.highFirst(at + 2) + sum(rows, at + 6, words - RELOCATABLE_HEADER_WORDS))
                & 0xFFFF)
        && rows.highFirst(at + 2 * (words + 2)) != sum(rows, at + 2, words + 1);
  }

  @Override
  boolean skips(int row) {
    return false;
  }

  @Override
  int endingGap() {
    return ENDING_GAP;
  }

  @Override
  int longestRecord() {
    return 2 * (0xFF + 3);
  }
}
