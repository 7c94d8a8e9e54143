package teleprinter.code;

import static java.util.Objects.requireNonNull;
import static teleprinter.ascii.Ascii.LF;
import static teleprinter.ascii.Ascii.NUL;

import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import teleprinter.failure.BadInput;
import teleprinter.frame.Parity;
import teleprinter.system.FileNames;
import teleprinter.system.InputFiles;
import teleprinter.system.Resources;
import teleprinter.tape.Tape;
import teleprinter.tape.format.Lettering;
import teleprinter.text.Encodings;

/** A tape code that a data file describes, such as a machine tool's. It starts in lower shift. */
public final class TableCode {
  private static final List<String> BUILT_IN = List.of("eia", "fiodec");

  /** The meaning of a row that is not in the code, or whose parity is wrong. */
  public static final String UNKNOWN = "\uFFFD";

  private static final int ENOUGH_ROWS = 20;

  private final String name;

  /** By row with its parity: what it means in lower shift, and in upper. */
  private final Map<Integer, List<String>> meanings;

  /** The rows that shift to lower and to upper; -1 if there are none. */
  private final List<Integer> shifts;

  private final int eraseHole;

  TableCode(String name, Map<Integer, List<String>> meanings, int lower, int upper, int eraseHole) {
    this.name = name;
    this.meanings = meanings;
    shifts = List.of(lower, upper);
    this.eraseHole = eraseHole;
  }

  /** The file that a name stands for, unless it is built in. */
  public static Optional<Path> file(String nameOrFile) {
    return BUILT_IN.contains(nameOrFile.toLowerCase(Locale.ROOT))
        ? Optional.empty()
        : Optional.of(FileNames.parse(nameOrFile));
  }

  public static TableCode load(String nameOrFile) {
    Path file = file(nameOrFile).orElse(null);
    if (file != null && !Files.exists(file)) {
      throw new BadInput(
          "there is no code \""
              + nameOrFile
              + "\". Name a file, or one of "
              + String.join(", ", BUILT_IN)
              + ".");
    }
    return parse(
        Encodings.decode(
            file == null
                ? Resources.read(
                    "/teleprinter/code/" + nameOrFile.toLowerCase(Locale.ROOT) + ".toml")
                : InputFiles.read(file, InputFiles.MEBIBYTE)),
        nameOrFile);
  }

  /** {@code source} is its name in messages. */
  public static TableCode parse(String toml, String source) {
    return new CodeFile(toml, source).code();
  }

  /**
   * The built-in code that a tape is clearly in: nearly every row is known, and there are line
   * ends.
   */
  public static Optional<String> thatFits(Tape tape) {
    int[] rows = rowsAfterTitle(tape).filter(row -> row != NUL && row != 0xFF).toArray();
    long odd = IntStream.of(rows).filter(Parity.ODD::fits).count();
    // Both built-in codes have odd parity. Check that first, since loading their files is slow.
    return rows.length < ENOUGH_ROWS || odd * 10 < rows.length * 9L
        ? Optional.empty()
        : BUILT_IN.stream().filter(name -> load(name).fits(rows)).findFirst();
  }

  private boolean fits(int[] rows) {
    long erased = IntStream.of(rows).filter(row -> (row & eraseHole) != 0).count();
    long known =
        IntStream.of(rows).filter(row -> meanings.containsKey(row) || shifts.contains(row)).count();
    return erased * 10 <= rows.length
        && (known + erased) * 100 >= rows.length * 97L
        && IntStream.of(rows).distinct().count() >= 6
        && IntStream.of(rows).anyMatch(row -> meaning(row, 0).equals("\n"));
  }

  private static IntStream rowsAfterTitle(Tape tape) {
    return IntStream.range(titleEnd(tape), tape.length()).map(tape::row);
  }

  private static int titleEnd(Tape tape) {
    return Lettering.find(tape).map(Lettering.Title::end).orElse(0);
  }

  private String meaning(int row, int shift) {
    List<String> both = meanings.get(row);
    boolean silent = row == NUL || row == 0xFF || (row & eraseHole) != 0 || shifts.contains(row);
    return both != null ? both.get(shift) : silent ? "" : UNKNOWN;
  }

  /** What each row means; nothing for a title, leader, a shift or an erased row. */
  public List<String> read(Tape tape) {
    List<String> text = new ArrayList<>(Collections.nCopies(titleEnd(tape), ""));
    int shift = 0;
    for (int at = text.size(); at < tape.length(); at++) {
      if (shifts.contains(tape.row(at))) {
        shift = shifts.indexOf(tape.row(at));
      }
      text.add(meaning(tape.row(at), shift));
    }
    return text;
  }

  /** What to call a row that has this meaning. */
  public String name(int row, String meaning) {
    if (shifts.contains(row)) {
      return shifts.indexOf(row) == 0 ? "LOWER" : "UPPER";
    }
    return switch (meaning) {
      case "" -> row == NUL ? "BLANK" : "NONE";
      case UNKNOWN -> "???";
      case "\n" -> "EOL";
      case " " -> "SP";
      case "\b" -> "BS";
      case "\t" -> "HT";
      case "\f" -> "FF";
      case "\r" -> "CR";
      default -> meaning;
    };
  }

  /**
   * Punches a text. A letter that the code has in only one case is used for both. Throws {@link
   * BadInput} for a character that the code lacks, since a substitute could make a machine tool
   * crash.
   */
  public Tape punch(String text, String source) {
    List<Map<String, Integer>> rowsByShift = List.of(new HashMap<>(), new HashMap<>());
    meanings.forEach(
        (row, both) ->
            IntStream.of(0, 1)
                .forEach(shift -> rowsByShift.get(shift).putIfAbsent(both.get(shift), row)));
    ByteArrayOutputStream rows = new ByteArrayOutputStream();
    int shift = 0;
    int line = 1;
    for (int point : text.replaceAll("\r\n?", "\n").codePoints().toArray()) {
      int at = line;
      String character =
          IntStream.of(point, Character.toUpperCase(point), Character.toLowerCase(point))
              .mapToObj(Character::toString)
              .filter(each -> rowsByShift.stream().anyMatch(known -> known.containsKey(each)))
              .findFirst()
              .orElseThrow(() -> lacks(source, at, point));
      if (!rowsByShift.get(shift).containsKey(character)) {
        shift = 1 - shift;
        rows.write(shifts.get(shift));
      }
      rows.write(requireNonNull(rowsByShift.get(shift).get(character)));
      line += point == LF ? 1 : 0;
    }
    return new Tape(rows.toByteArray());
  }

  private BadInput lacks(String source, int line, int point) {
    return new BadInput(
        String.format(
            "%s, line %d: the code %s has no \"%s\" (U+%04X). Change the text, or use a code file"
                + " that has it.",
            source, line, name, Character.toString(point), point));
  }
}
