package teleprinter.tape.format;

import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.ascii.Ascii.LF;
import static teleprinter.ascii.Ascii.NUL;
import static teleprinter.ascii.Ascii.SP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import teleprinter.ascii.Ascii;
import teleprinter.failure.Words;
import teleprinter.frame.Parity;
import teleprinter.frame.ParityEvidence;

/**
 * A format of text lines under any parity. Each line is a start character, called the mark, and
 * then hexadecimal digits.
 */
abstract class HexRecords implements LoadFormat {

  /** A record of fewer characters than this has no room for a count, an address and a checksum. */
  private static final int SHORTEST = 9;

  /**
   * A line of this many characters that is nearly all hexadecimal is a record, and not a remark.
   */
  private static final int LONG = 20;

  /**
   * Every record with a checksum starts with at least this many digits, and a mark in ordinary text
   * seldom does.
   */
  private static final int DIGITS_AFTER_MARK = 6;

  /** This many blank rows end a line that has no CR or LF; fewer are skipped as fill. */
  private static final int BLANKS_ENDING_LINE = 6;

  /** A line that has lost its mark is still examined if this many thirds of it are digits. */
  private static final int DIGIT_THIRDS = 2;

  /** A bare end mark may share its line with this many other characters, such as torn rows. */
  private static final int STRAYS_BESIDE_END_MARK = 2;

  /** Fewer characters than this cannot be told from a remark. */
  private static final int SHORTEST_DAMAGED = 5;

  /** Even a short damaged record may have this many characters that are not digits. */
  private static final int MOST_WRONG_DIGITS = 2;

  /**
   * A longer damaged record may have one non-digit in this many characters; a line with more is a
   * remark.
   */
  private static final int WRONG_ONE_DIGIT_IN = 4;

  /**
   * This many records show the format, if all have a length that fits their count or one is sound.
   */
  private static final int ENOUGH_RECORDS = 2;

  /** This many damaged records are needed if only one of them has a length that fits its count. */
  private static final int ENOUGH_DAMAGED_RECORDS = 3;

  /**
   * Up to this many rows against the parity are wrong holes; with more, the tape may keep no
   * parity.
   */
  private static final int MOST_PARITY_EXCEPTIONS = 2;

  private final Format format;
  private final char mark;

  HexRecords(Format format, char mark) {
    this.format = format;
    this.mark = mark;
  }

  /** The record that these digits make, sound or not; null if there are too many or too few. */
  abstract @Nullable LoadRecord decode(String digits, int start, int end);

  /** Whether a loader is left waiting if no end record comes. */
  abstract boolean needsEnd();

  /** Marks as damaged the records whose checksums hold, but which contradict the other records. */
  void checkTogether(List<LoadRecord> records, Rows rows) {}

  /** A line's characters without fill, and the row of each. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Line(String text, int[] rows) {}

  @Override
  public final List<Program> find(Rows rows) {
    return hasMarkedDigits(rows) ? findInLines(rows) : List.of();
  }

  /** Most tapes have nothing like a record, and need not be split into lines. */
  private boolean hasMarkedDigits(Rows rows) {
    for (int at = 0; at < rows.length(); at++) {
      int run = 0;
      while (run < DIGITS_AFTER_MARK
          && Ascii.code(rows.at(at)) == mark
          && HexFormat.isHexDigit(Ascii.code(rows.at(at + run + 1)))) {
        run++;
      }
      if (run == DIGITS_AFTER_MARK) {
        return true;
      }
    }
    return false;
  }

  private List<Program> findInLines(Rows rows) {
    List<List<LoadRecord>> groups = new ArrayList<>(List.of(new ArrayList<>()));
    StringBuilder text = new StringBuilder();
    int[] places = new int[64];
    int digits = 0;
    boolean marked = false;
    for (int at = 0; at <= rows.length(); at++) {
      int code = at == rows.length() ? LF : Ascii.code(rows.at(at));
      if (code == CR || code == LF || (code == NUL && rows.isBlank(at, BLANKS_ENDING_LINE))) {
        if ((digits > 0 && marked)
            || digits * 3 >= Math.max(text.length() * DIGIT_THIRDS, 3 * (SHORTEST - 1))) {
          read(new Line(text.toString(), places), groups);
        }
        text.setLength(0);
        digits = 0;
        marked = false;
      } else if (code != NUL && code != DEL) {
        if (text.length() >= places.length) {
          places = Arrays.copyOf(places, 2 * places.length);
        }
        places[text.length()] = at;
        text.append((char) code);
        marked |= code == mark;
        digits += HexFormat.isHexDigit(code) ? 1 : 0;
      }
    }
    return groups.stream()
        .filter(records -> isBelieved(rows, records))
        .map(records -> finish(rows, records))
        .toList();
  }

  private void read(Line line, List<List<LoadRecord>> groups) {
    String text = line.text();
    int done = 0;
    for (int at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) {
      int end = at + 1;
      while (end < text.length() && HexFormat.isHexDigit(text.charAt(end))) {
        end++;
      }
      LoadRecord record =
          decode(text.substring(at + 1, end), line.rows()[at], line.rows()[end - 1] + 1);
      // A bare end mark has no checksum, so it is believed only when it is alone on its line.
      boolean bare = end - at < SHORTEST;
      if (record != null
          && (!bare
              || text.replaceAll("[^!-~]", "").length() <= end - at + STRAYS_BESIDE_END_MARK)) {
        addIfDamagedRecord(line, done, at, groups);
        add(record, groups);
        done = end;
      }
    }
    addIfDamagedRecord(line, done, text.length(), groups);
  }

  private static void add(LoadRecord record, List<List<LoadRecord>> groups) {
    groups.get(groups.size() - 1).add(record);
    if (record.kind() == LoadRecord.Kind.END && record.isSound()) {
      groups.add(new ArrayList<>());
    }
  }

  private void addIfDamagedRecord(Line line, int from, int to, List<List<LoadRecord>> groups) {
    String text = line.text().substring(from, to);
    boolean amongRecords = !groups.get(groups.size() - 1).isEmpty();
    // A record with no line end before it shares its line with a label, so also try from the last
    // mark.
    for (int skip : new int[] {0, Math.max(0, text.lastIndexOf(mark))}) {
      if (text.length() - skip >= SHORTEST_DAMAGED
          && wasRecord(text.substring(skip), amongRecords)) {
        int start = line.rows()[from + skip];
        int end = line.rows()[to - 1] + 1;
        // A count that still fits the line's length is evidence of the format.
        LoadRecord framed =
            text.charAt(skip) != mark
                ? null
                : decode(text.substring(skip + 1).replaceAll("\\P{XDigit}", "0"), start, end);
        add(
            new LoadRecord(
                LoadRecord.Kind.DATA,
                start,
                end,
                framed == null ? -1 : 0,
                0,
                "this line is no sound record",
                0),
            groups);
        return;
      }
    }
  }

  /** Tells a damaged record from a remark. */
  private boolean wasRecord(String text, boolean amongRecords) {
    long strange = text.chars().skip(1).filter(code -> !HexFormat.isHexDigit(code)).count();
    long spaces = text.chars().filter(code -> code == SP).count();
    if (strange > Math.max(MOST_WRONG_DIGITS, text.length() / WRONG_ONE_DIGIT_IN)
        || spaces > 1 + text.length() / LONG) {
      return false;
    }
    boolean marked = Integer.bitCount(text.charAt(0) ^ mark) <= 1;
    if (text.length() >= LONG && (marked || amongRecords)) {
      return true;
    }
    if (marked && spaces == 0 && text.length() >= SHORTEST) {
      return true;
    }
    if (text.charAt(0) == mark && strange == 0 && Character.isDigit(text.charAt(1))) {
      return true;
    }
    String digits = text.replace(' ', '0').replaceAll("[^!-~]+$", "");
    return !digits.isEmpty() && (isSound(digits.substring(1)) || isSound(digits));
  }

  private boolean isSound(String digits) {
    LoadRecord record =
        digits.length() >= SHORTEST - 1 && digits.chars().allMatch(HexFormat::isHexDigit)
            ? decode(digits, 0, 0)
            : null;
    return record != null && record.isSound();
  }

  private static boolean isBelieved(Rows rows, List<LoadRecord> records) {
    List<LoadRecord> framed =
        records.stream()
            .filter(
                record ->
                    record.end() - record.start() >= SHORTEST
                        && (record.address() >= 0 || record.isSound()))
            .toList();
    if (records.isEmpty()
        || records.stream().allMatch(record -> record.kind() == LoadRecord.Kind.END)) {
      return false;
    }
    return framed.size() >= ENOUGH_RECORDS
        || (records.size() >= ENOUGH_RECORDS && framed.stream().anyMatch(LoadRecord::isSound))
        || (framed.size() == 1 && records.size() >= ENOUGH_DAMAGED_RECORDS)
        || (framed.size() == 1 && share(rows, records) >= Rows.MOST_OF_TAPE);
  }

  private static double share(Rows rows, List<LoadRecord> records) {
    return rows.share(records.get(0).start(), records.get(records.size() - 1).end());
  }

  private Program finish(Rows rows, List<LoadRecord> records) {
    checkTogether(records, rows);
    checkSpelling(records, rows);
    LoadRecord last = records.get(records.size() - 1);
    boolean open = last.isSound() && last.kind() != LoadRecord.Kind.END;
    if (open && needsEnd() && share(rows, records) >= Rows.MOST_OF_TAPE) {
      records.add(LoadRecord.damaged(last.end() - 1, last.end(), LoadRecord.NO_END));
      return Program.of(format, records, "");
    }
    boolean counted = last.kind() == LoadRecord.Kind.COUNT;
    return Program.of(
        format, records, open && !counted ? "it has no end record, so it may be cut short" : "");
  }

  /**
   * Finds wrong holes that no checksum covers: in track 8, and in track 6 where it makes a letter
   * lower case. A rare exception to the tape's parity or case is taken for such a hole.
   */
  private static void checkSpelling(List<LoadRecord> records, Rows rows) {
    ParityEvidence evidence = new ParityEvidence();
    places(records.stream(), rows).map(rows::at).forEach(evidence::add);
    Parity parity = Collections.min(Parity.WITH_BIT, Comparator.comparingLong(evidence::errors));
    IntPredicate wrongParity =
        row -> evidence.errors(parity) <= MOST_PARITY_EXCEPTIONS && !parity.fits(row);
    long small =
        places(records.stream(), rows)
            .filter(at -> Character.isLowerCase(Ascii.code(rows.at(at))))
            .count();
    long capital =
        places(records.stream(), rows)
            .filter(at -> Character.isUpperCase(Ascii.code(rows.at(at))))
            .count();
    IntPredicate wrongCase =
        row -> small == 1 && capital > 0 && Character.isLowerCase(Ascii.code(row));
    records.replaceAll(
        record ->
            places(Stream.of(record), rows)
                .filter(at -> wrongParity.or(wrongCase).test(rows.at(at)))
                .mapToObj(
                    at ->
                        record.broken(
                            "row " + (at + 1) + " has a wrong hole",
                            wrongCase.test(rows.at(at)) ? 6 : 8))
                .findFirst()
                .orElse(record));
  }

  private static IntStream places(Stream<LoadRecord> records, Rows rows) {
    return records
        .filter(LoadRecord::isSound)
        .flatMapToInt(record -> IntStream.range(record.start(), record.end()))
        .filter(at -> Ascii.isGraphic(Ascii.code(rows.at(at))));
  }

  /** Marks a record as damaged if its count differs from the number of data records before it. */
  static LoadRecord counted(LoadRecord record, long claimed, List<LoadRecord> records) {
    long data = records.stream().filter(other -> other.kind() == LoadRecord.Kind.DATA).count();
    // Some programs include this record in the count, and some always write 0.
    boolean fits = claimed == 0 || claimed == (data & 0xFFFF) || claimed == data + 1;
    return fits || !records.stream().allMatch(LoadRecord::isSound)
        ? record
        : record.broken(
            "it counts " + Words.count(claimed, "record") + ", but there are " + data, 0);
  }

  static long number(String digits, int from, int count) {
    return HexFormat.fromHexDigitsToLong(digits, from, from + count);
  }

  /** The sum of the bytes that these digits spell. */
  static int sum(String digits, int from, int to) {
    int sum = 0;
    for (int at = from; at < to; at += 2) {
      sum += HexFormat.fromHexDigits(digits, at, at + 2);
    }
    return sum;
  }

  static LoadRecord checked(LoadRecord record, boolean holds) {
    return holds ? record : record.broken("its checksum is wrong", 0);
  }
}
