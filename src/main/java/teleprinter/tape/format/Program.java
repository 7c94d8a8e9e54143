package teleprinter.tape.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import teleprinter.tape.Tape;

/**
 * One program on a tape, in the rows from {@code start} up to {@code end}, counted from 0.
 *
 * @param note what else its owner should know; may be empty
 */
public record Program(Format format, int start, int end, List<LoadRecord> records, String note) {
  /** Addresses that are loaded, from the first to the last. */
  public record Range(long first, long last) {}

  /** The checksum of a PDP-8 BIN program, as it is punched and as its rows add up. */
  public record Sums(int punched, int computed) {}

  static Program of(Format format, List<LoadRecord> records, String note) {
    return new Program(
        format,
        records.get(0).start(),
        records.get(records.size() - 1).end(),
        List.copyOf(records),
        note);
  }

  public int length() {
    return end - start;
  }

  public List<LoadRecord> failures() {
    return records.stream().filter(record -> !record.isSound()).toList();
  }

  public boolean isSound() {
    return records.stream().allMatch(LoadRecord::isSound);
  }

  /** How many rows lie in records whose check held. */
  public int checkedRows() {
    if (format.isPdp8()) {
      return isSound() ? length() : 0;
    }
    return records.stream()
        .filter(LoadRecord::isSound)
        .mapToInt(record -> record.end() - record.start())
        .sum();
  }

  /** The rows of this tape that a sum covers, whether it holds or not. */
  public IntStream rowsUnderCheck(Tape tape) {
    if (format.isPdp8()) {
      Pdp8Words words = new Pdp8Words(tape::row, start, end);
      return IntStream.range(0, format == Format.RIM ? 0 : words.rows()).map(words::place);
    }
    return records.stream()
        .filter(record -> record.kind() != LoadRecord.Kind.REMARK)
        .flatMapToInt(
            record ->
                IntStream.range(
                    record.start(),
                    format == Format.MITS && record.kind() == LoadRecord.Kind.END
                        ? record.start() + 1
                        : record.end()));
  }

  /** How many words or bytes it loads. */
  public int size() {
    return records.stream()
        .filter(record -> record.kind() == LoadRecord.Kind.DATA)
        .mapToInt(LoadRecord::size)
        .sum();
  }

  /** The program's start address, if the tape gives one. */
  public OptionalLong entry() {
    return records.stream()
        .filter(
            record ->
                record.kind() == LoadRecord.Kind.END || record.kind() == LoadRecord.Kind.START)
        .filter(record -> record.isSound() && record.address() >= 0)
        .mapToLong(LoadRecord::address)
        .findFirst();
  }

  /** The addresses that the sound records load, sorted, with adjacent ranges joined. */
  public List<Range> addresses() {
    List<Range> loaded = new ArrayList<>();
    long base = 0;
    for (LoadRecord record : records) {
      if (record.isSound() && record.kind() == LoadRecord.Kind.BASE) {
        base = record.address();
      } else if (record.isSound() && record.kind() == LoadRecord.Kind.DATA && record.size() > 0) {
        loaded.add(new Range(base + record.address(), base + record.address() + record.size() - 1));
      }
    }
    loaded.sort(Comparator.comparingLong(Range::first));
    List<Range> joined = new ArrayList<>();
    for (Range range : loaded) {
      int last = joined.size() - 1;
      if (last >= 0 && range.first() <= joined.get(last).last() + 1) {
        joined.set(
            last,
            new Range(joined.get(last).first(), Math.max(joined.get(last).last(), range.last())));
      } else {
        joined.add(range);
      }
    }
    return joined;
  }

  /** The punched and computed checksums. Only for a BIN program found on {@code tape}. */
  public Sums sums(Tape tape) {
    Pdp8Words words = new Pdp8Words(tape::row, start, end);
    return new Sums(words.punchedSum(), words.computedSum(0));
  }
}
