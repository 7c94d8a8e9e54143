package teleprinter.tape.format;

import org.jspecify.annotations.Nullable;

/** Intel's lines: a colon, a count, an address, a type, data, and a check that makes the sum 0. */
final class IntelHex extends HexRecords {
  IntelHex() {
    super(Format.IHEX, ':');
  }

  @Override
  @Nullable LoadRecord decode(String digits, int start, int end) {
    if (digits.length() < 10 || digits.length() != 10 + 2 * number(digits, 0, 2)) {
      return null;
    }
    int count = (int) number(digits, 0, 2);
    int type = (int) number(digits, 6, 2);
    long address = number(digits, 2, 4);
    LoadRecord record;
    if (type == 1 || (type == 0 && count == 0)) {
      // The 8080's tools end with an empty data record, and give the start as its address.
      record = LoadRecord.of(LoadRecord.Kind.END, start, end, address == 0 ? -1 : address, 0);
    } else if ((type == 2 || type == 4) && count == 2) {
      record =
          LoadRecord.of(
              LoadRecord.Kind.BASE, start, end, number(digits, 8, 4) << (type == 2 ? 4 : 16), 0);
    } else if ((type == 3 || type == 5) && count == 4) {
      record =
          LoadRecord.of(
              LoadRecord.Kind.START,
              start,
              end,
              (number(digits, 8, 4) << (type == 3 ? 4 : 16)) + number(digits, 12, 4),
              0);
    } else {
      record =
          LoadRecord.of(
              type == 0 ? LoadRecord.Kind.DATA : LoadRecord.Kind.HEADER,
              start,
              end,
              address,
              count);
    }
    return checked(record, (sum(digits, 0, digits.length()) & 0xFF) == 0);
  }

  @Override
  boolean needsEnd() {
    return true;
  }
}
