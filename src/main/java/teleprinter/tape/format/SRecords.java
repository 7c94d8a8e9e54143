package teleprinter.tape.format;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teleprinter.ascii.Ascii;

/** Motorola's lines: S, a type, a count, an address, data, and a check that makes the sum FF. */
final class SRecords extends HexRecords {
  /** The bytes in the address of each type. There is no S4. */
  private static final int[] ADDRESS = {2, 2, 3, 4, 0, 2, 3, 4, 3, 2};

  private static final String WRONG_TYPE = "its type, which the sum does not cover, is wrong";

  SRecords() {
    super(Format.SREC, 'S');
  }

  @Override
  @Nullable LoadRecord decode(String digits, int start, int end) {
    if (digits.equals("9")) {
      return LoadRecord.of(LoadRecord.Kind.END, start, end, -1, 0);
    }
    if (digits.length() < 9 || digits.length() != 3 + 2 * number(digits, 1, 2)) {
      return null;
    }
    int type = (int) number(digits, 0, 1);
    int width = type < ADDRESS.length ? ADDRESS[type] : 0;
    int size = (int) number(digits, 1, 2) - width - 1;
    boolean isData = type >= 1 && type <= 3;
    if (width == 0 || size < 0 || (type > 0 && isData != size > 0)) {
      return LoadRecord.of(LoadRecord.Kind.DATA, start, end, 0, 0).broken(WRONG_TYPE, 0);
    }
    LoadRecord.Kind kind =
        type == 0
            ? LoadRecord.Kind.HEADER
            : isData
                ? LoadRecord.Kind.DATA
                : type <= 6 ? LoadRecord.Kind.COUNT : LoadRecord.Kind.END;
    return checked(
        LoadRecord.of(kind, start, end, number(digits, 3, 2 * width), size),
        (sum(digits, 1, digits.length()) & 0xFF) == 0xFF);
  }

  @Override
  void checkTogether(List<LoadRecord> records, Rows rows) {
    List<LoadRecord> all = List.copyOf(records);
    IntUnaryOperator type = index -> Ascii.code(rows.at(all.get(index).start() + 1)) - '0';
    long widest =
        IntStream.range(0, all.size()).map(type).filter(found -> found == 3 || found == 7).count();
    for (int i = 0; i < all.size(); i++) {
      LoadRecord record = all.get(i);
      boolean lateHeader = record.kind() == LoadRecord.Kind.HEADER && record.address() != 0;
      boolean loneWide =
          type.applyAsInt(i) == 3
              && widest == 1
              && !(i > 0 && RecordEvidence.isNextAddress(all.get(i - 1), record))
              && all.stream()
                      .filter(other -> other.size() > 0 || other.kind() == LoadRecord.Kind.END)
                      .filter(other -> other.kind() != LoadRecord.Kind.HEADER)
                      .count()
                  > 1;
      if (record.isSound() && (lateHeader || loneWide)) {
        records.set(i, record.broken(WRONG_TYPE, 0));
      } else if (record.kind() == LoadRecord.Kind.COUNT) {
        records.set(i, counted(record, record.address(), all.subList(lastHeader(all, i), i + 1)));
      }
    }
  }

  /**
   * The index after the previous count record. A program with no end record may be followed by
   * another, which counts afresh.
   */
  private static int lastHeader(List<LoadRecord> records, int before) {
    int index = before;
    while (index > 0 && records.get(index - 1).kind() != LoadRecord.Kind.COUNT) {
      index--;
    }
    return index;
  }

  @Override
  boolean needsEnd() {
    return false;
  }
}
