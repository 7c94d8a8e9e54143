package teleprinter.tape.format;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The KIM-1's lines: a semicolon, a count, an address, data, and a sum of four digits. */
final class Kim extends HexRecords {
  Kim() {
    super(Format.KIM, ';');
  }

  @Override
  @Nullable LoadRecord decode(String digits, int start, int end) {
    if (digits.equals("00")) {
      return LoadRecord.of(LoadRecord.Kind.END, start, end, -1, 0);
    }
    if (digits.length() < 10 || digits.length() != 10 + 2 * number(digits, 0, 2)) {
      return null;
    }
    int count = (int) number(digits, 0, 2);
    long address = number(digits, 2, 4);
    long punched = number(digits, digits.length() - 4, 4);
    boolean holds = punched == (sum(digits, 0, digits.length() - 4) & 0xFFFF);
    return count > 0
        ? checked(LoadRecord.of(LoadRecord.Kind.DATA, start, end, address, count), holds)
        // The end record's address is the number of records. Some programs repeat it as the sum.
        : checked(
            LoadRecord.of(LoadRecord.Kind.END, start, end, -1, (int) address),
            holds || punched == address);
  }

  @Override
  void checkTogether(List<LoadRecord> records, Rows rows) {
    List<LoadRecord> all = List.copyOf(records);
    records.replaceAll(
        record ->
            record.kind() == LoadRecord.Kind.END ? counted(record, record.size(), all) : record);
  }

  @Override
  boolean needsEnd() {
    return true;
  }
}
