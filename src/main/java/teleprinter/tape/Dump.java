package teleprinter.tape;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.ascii.Ascii;
import teleprinter.failure.BadInput;

/**
 * A listing whose lines start with addresses, as od, xxd and hexdump write. The addresses must
 * account for every row, in just one radix.
 */
final class Dump {
  private static final Pattern ADDRESSED =
      Pattern.compile("(\\p{XDigit}{4,16}):(.*)|(\\p{XDigit}{6,16})(\\s.*)?");
  private static final Pattern BARE_START = Pattern.compile("(\\p{XDigit}{4,16})\\s+(\\S+).*");
  private static final Pattern CHARACTERS = Pattern.compile("\\s+(\\|.*\\||>.*<)$");
  private static final int XXD_DIGITS = 7;

  /** The value of {@code digitsInARow} for decimal, which is padded with spaces and not zeros. */
  static final int UNPADDED = 0;

  /** Parses the numbers of a line; empty if the text is not numbers. */
  interface Numbers {
    Optional<byte[]> parse(String text);
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Line(int number, String address, byte[] rows, boolean afterStar) {}

  private final String name;
  private final int digitsInARow;
  private final Numbers numbers;
  private final List<Line> lines = new ArrayList<>();
  private boolean star;

  /**
   * The addresses are offsets from the file's start. A short address before a colon is instead a
   * load address, which may start anywhere.
   */
  private boolean fromZero;

  private boolean bare;

  Dump(String name, int digitsInARow, Numbers numbers) {
    this.name = name;
    this.digitsInARow = digitsInARow;
    this.numbers = numbers;
  }

  /** Whether a listing that starts with these lines has addresses. Remarks have been left out. */
  static boolean isOne(List<String> start) {
    if (start.isEmpty()) {
      return false;
    }
    Matcher addressed = ADDRESSED.matcher(start.get(0));
    Matcher bare = BARE_START.matcher(start.get(0));
    if (addressed.matches() && addressed.group(1) != null) {
      return true;
    }
    // An address is wider than the numbers after it, which a plain listing's first number is not.
    return bare.matches()
        && bare.group(2).length() < bare.group(1).length()
        && (bare.group(1).length() >= 6
            || (start.size() > 1
                && bare.group(2).length() == 2
                && start
                    .get(1)
                    .matches("\\p{XDigit}{" + bare.group(1).length() + "}(\\s+\\p{XDigit}{2})*")));
  }

  private BadInput mistake(int line, String what) {
    return new BadInput(name + ", line " + line + ": " + what);
  }

  void add(int number, String text) {
    if (text.equals("*") && !lines.isEmpty()) {
      star = true;
      return;
    }
    String[] parts = text.split("(?<=^\\p{XDigit}{4,16})(:|\\s|$)", 2);
    if (parts.length < 2) {
      if (bare || fromZero) {
        throw mistake(
            number,
            "it has no address, though the lines before it have. Make the dump again with `od -Ax"
                + " -tx1 -v`.");
      }
      // A listing by hand may give an address only now and then.
      lines.add(new Line(number, "", rows(number, text, false), false));
      return;
    }
    boolean colon = text.charAt(Math.min(text.length() - 1, parts[0].length())) == ':';
    if (!colon && !lines.isEmpty() && !bare) {
      lines.add(new Line(number, "", rows(number, text, false), false));
      return;
    }
    bare |= !colon;
    fromZero |= parts[0].length() >= (colon ? XXD_DIGITS : 6);
    String data =
        colon && fromZero
            ? withoutXxdCharacters(number, parts[1])
            : CHARACTERS.matcher(parts[1]).replaceFirst("");
    lines.add(new Line(number, parts[0], rows(number, data, !colon), star));
    star = false;
  }

  private String withoutXxdCharacters(int number, String text) {
    String[] columns = text.strip().split(" {2,}", 2);
    String[] groups = columns[0].split(" ", -1);
    byte[] rows = rows(number, columns[0], false);
    boolean swapped =
        columns.length > 1
            && groups[0].length() == 4
            && digitsInARow == 2
            && !shows(rows, 0, columns[1])
            && shows(rows, 1, columns[1]);
    if (swapped
        || (groups[0].length() > 4
            && !(columns.length > 1
                && shows(rows, 0, columns[1])
                && !columns[1].matches("\\.*")))) {
      throw inWords(number);
    }
    return columns.length > 1 && !shows(rows, 0, columns[1]) && columns[1].length() > rows.length
        ? text
        : columns[0];
  }

  /**
   * Whether the dump's column of characters matches these rows. A {@code swap} of 1 exchanges each
   * pair of rows first.
   */
  private static boolean shows(byte[] rows, int swap, String column) {
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < rows.length; i++) {
      int row = rows[Math.min(rows.length - 1, i ^ swap)];
      shown.append(Ascii.isSpacing(row) ? (char) row : '.');
    }
    return shown.toString().strip().equals(column.strip());
  }

  private BadInput inWords(int line) {
    return new BadInput(
        Message.of(
            name
                + ", line "
                + line
                + ": this dump does not have one number for each row in the chosen radix, so its"
                + " rows would be a guess. ",
            Cure.Plain.CHECK_RADIX,
            ", or make it again with `od -Ax -tx1 -v` or `hexdump -C`."));
  }

  private byte[] rows(int number, String text, boolean strict) {
    String data = text.split("#|;|//", 2)[0].strip();
    if (strict && !data.isEmpty()) {
      // Decimal is padded with spaces, and hexdump has one wider gap in the middle.
      boolean spaced =
          data.split(" {2,}", -1).length > 2 || (text.startsWith("  ") && !data.contains("  "));
      Stream<String> words = Stream.of(data.split("\\s+"));
      if (digitsInARow == UNPADDED
          ? words.anyMatch(word -> word.matches("0.+"))
          : spaced || words.anyMatch(word -> word.length() != digitsInARow)) {
        throw inWords(number);
      }
    }
    return numbers
        .parse(data)
        .orElseThrow(
            () ->
                new BadInput(
                    Message.of(
                        name
                            + ", line "
                            + number
                            + ": expected rows, but found \""
                            + data.substring(0, Math.min(40, data.length()))
                            + "\". Mend the line, or ",
                        Cure.Plain.CHECK_RADIX,
                        ".")));
  }

  byte[] finish() {
    Line last = lines.get(lines.size() - 1);
    if (star || (bare && lines.size() == 1)) {
      throw mistake(
          last.number(),
          star
              ? "a * follows it, and no address says how far that goes. The dump is cut short; make"
                  + " it again."
              : "\""
                  + last.address()
                  + "\" may be an address or rows. End an address with a colon, or give the whole"
                  + " dump.");
    }
    List<byte[]> readings = new ArrayList<>();
    int reached = 0;
    for (int radix : new int[] {16, 8, 10}) {
      ByteArrayOutputStream rows = new ByteArrayOutputStream();
      int stop = read(radix, rows);
      reached = Math.max(reached, stop);
      if (stop == lines.size()
          && readings.stream().noneMatch(other -> Arrays.equals(other, rows.toByteArray()))) {
        readings.add(rows.toByteArray());
      }
    }
    if (readings.isEmpty()) {
      Line wrong = lines.get(reached);
      throw mistake(
          wrong.number(),
          "the address "
              + wrong.address()
              + " does not follow from the rows before it, so some are missing or repeated. Mend"
              + " the gap, or make the dump again.");
    }
    // Only od's octal and decimal, and hexdump's oldest forms, have seven digits.
    if (readings.size() > 1 && last.address().length() == 7) {
      throw mistake(
          last.number(),
          "its addresses could be in more than one radix, so the length of a * is not known. Make"
              + " the dump again with `od -v`.");
    }
    return readings.get(0);
  }

  /**
   * Reads the rows with addresses in this radix, and returns how many lines were read before an
   * address failed to match.
   */
  private int read(int radix, ByteArrayOutputStream rows) {
    long origin = 0;
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      if (!line.address().isEmpty()) {
        if (line.address().chars().anyMatch(digit -> Character.digit(digit, radix) < 0)) {
          return i;
        }
        long address = Long.parseUnsignedLong(line.address(), radix);
        if (i == 0 && !fromZero) {
          origin = address;
        }
        byte[] repeated = line.afterStar() ? lines.get(i - 1).rows() : new byte[0];
        while (repeated.length > 0
            && rows.size() < address - origin
            && address - origin <= Tape.MOST_ROWS) {
          rows.writeBytes(repeated);
        }
        if (address - origin != rows.size()) {
          return i;
        }
      }
      rows.writeBytes(line.rows());
    }
    return lines.size();
  }
}
