package teleprinter.tape;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.failure.BadInput;
import teleprinter.system.InputFiles;
import teleprinter.tape.gauge.Gauge;
import teleprinter.text.Encodings;

/** The ways in which tapes are saved as text. */
public enum Listing {
  OCTAL("octal rows from 000 to 377"),
  HEX("hexadecimal rows from 00 to FF"),
  PPT("a row of holes as `ppt` draws it, such as | o  o.   |"),
  DECIMAL("decimal rows from 0 to 255");

  /** Allows five million rows at the twelve characters a row that ppt needs. */
  private static final int SIZE_LIMIT = 64 * InputFiles.MEBIBYTE;

  private static final Pattern HOLES = Pattern.compile("\\|([ oO*]{5})\\.([ oO*]{3})\\|.*");
  private static final Pattern REMARK = Pattern.compile("(#|;|//).*");

  private final String expected;

  Listing(String expected) {
    this.expected = expected;
  }

  /** A row as ppt draws it: track 8 on the left, and a dot for the feed hole. */
  public static String holes(int row) {
    return Gauge.EIGHT.holes(row);
  }

  public Tape read(Path file) {
    return parse(Encodings.decode(InputFiles.read(file, SIZE_LIMIT)), InputFiles.name(file));
  }

  /**
   * Throws {@link BadInput} for a line that is not understood, since skipping it would change the
   * tape.
   */
  public Tape parse(String text, String name) {
    ByteArrayOutputStream rows = new ByteArrayOutputStream();
    List<String> start =
        text.lines().map(Listing::tidied).filter(Listing::saysSomething).limit(2).toList();
    Dump dump =
        this != PPT && Dump.isOne(start)
            ? new Dump(name, this == HEX ? 2 : this == OCTAL ? 3 : Dump.UNPADDED, this::numbers)
            : null;
    Iterator<String> lines = text.lines().iterator();
    for (int number = 1; lines.hasNext(); number++) {
      String line = tidied(lines.next());
      if (dump != null) {
        if (saysSomething(line)) {
          dump.add(number, line);
        }
      } else if (!(this == PPT ? addHoles(line, rows) : addNumbers(line, rows))) {
        throw new BadInput(
            Message.of(
                name
                    + ", line "
                    + number
                    + ": expected "
                    + expected
                    + ", but found \""
                    + line.substring(0, Math.min(40, line.length()))
                    + "\". Mend the line, start it with # if it is a remark, or ",
                Cure.Plain.CHECK_RADIX,
                "."));
      }
    }
    return new Tape(dump == null ? rows.toByteArray() : dump.finish());
  }

  private static String tidied(String line) {
    return line.replace('\u00A0', ' ').strip();
  }

  private static boolean saysSomething(String line) {
    return !line.isEmpty() && !REMARK.matcher(line).matches();
  }

  private Optional<byte[]> numbers(String text) {
    ByteArrayOutputStream rows = new ByteArrayOutputStream();
    return addNumbers(text, rows) ? Optional.of(rows.toByteArray()) : Optional.empty();
  }

  private static boolean addHoles(String line, ByteArrayOutputStream rows) {
    Matcher holes = HOLES.matcher(line);
    if (!holes.matches()) {
      return line.matches("_*|#.*");
    }
    rows.write(
        (holes.group(1) + holes.group(2))
            .chars()
            .reduce(0, (row, hole) -> row << 1 | (hole == ' ' ? 0 : 1)));
    return true;
  }

  private boolean addNumbers(String line, ByteArrayOutputStream rows) {
    StringTokenizer words = new StringTokenizer(REMARK.matcher(line).replaceAll(""), " \t,");
    while (words.hasMoreTokens()) {
      String word = words.nextToken();
      if (this == OCTAL) {
        if (!word.matches("0?[0-3]?[0-7]{1,2}")) {
          return false;
        }
        rows.write(Integer.parseInt(word, 8));
      } else if (this == DECIMAL) {
        if (!word.matches("\\d{1,3}") || Integer.parseInt(word) > 0xFF) {
          return false;
        }
        rows.write(Integer.parseInt(word));
      } else {
        String digits = word.replaceFirst("^(0[xX]|\\$)(?=.)", "");
        if (!digits.matches("\\p{XDigit}+") || (digits.length() > 1 && digits.length() % 2 == 1)) {
          return false;
        }
        rows.writeBytes(HexFormat.of().parseHex(digits.length() == 1 ? "0" + digits : digits));
      }
    }
    return true;
  }
}
