package teleprinter.code;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;
import teleprinter.failure.BadInput;
import teleprinter.frame.Parity;
import teleprinter.system.TomlFiles;

/** Reads the data file that describes a {@link TableCode}. */
final class CodeFile {
  private static final List<String> KEYS =
      List.of("radix", "parity", "parity-track", "erase-track", "lower", "upper", "rows");

  /** Matches nothing, or one character that is printable or a format effector. */
  private static final Pattern MEANING = Pattern.compile("[\\P{C}\b\t\n\f\r]?");

  private final TomlParseResult toml;
  private final String source;
  private final int radix;
  private final Parity parity;
  private final int parityHole;

  CodeFile(String text, String source) {
    this.source = source;
    toml = TomlFiles.parse(text, source);
    for (String key : toml.keySet()) {
      require(
          KEYS.contains(key),
          List.of(key),
          "is not a key of a code file. Use " + String.join(", ", KEYS));
    }
    radix = whole("radix", 16, 2, 16);
    Object named = requireNonNullElse(toml.get("parity"), "none");
    require(
        List.of("none", "even", "odd").contains(named),
        List.of("parity"),
        "must be \"even\", \"odd\" or \"none\"");
    parity = Parity.valueOf(named.toString().toUpperCase(Locale.ROOT));
    require(
        parity != Parity.NONE || !toml.contains("parity-track"),
        List.of("parity-track"),
        "needs a parity");
    parityHole = parity == Parity.NONE ? 0 : 1 << (whole("parity-track", 8, 1, 8) - 1);
  }

  TableCode code() {
    if (!(toml.get("rows") instanceof TomlTable rows) || rows.isEmpty()) {
      throw new BadInput(
          source + " has no rows. Add [rows], and under it lines such as 20 = \"0\".");
    }
    int lower = shift("lower");
    int upper = shift("upper");
    require(
        (lower < 0) == (upper < 0) && (lower < 0 || lower != upper),
        List.of(lower < 0 ? "upper" : "lower"),
        "needs the other shift too, in another row");
    Map<Integer, List<String>> meanings = new TreeMap<>();
    for (String key : rows.keySet()) {
      List<String> path = List.of("rows", key);
      Object value = requireNonNull(toml.get(path));
      List<Object> both = value instanceof TomlArray array ? array.toList() : List.of(value, value);
      require(
          both.size() == 2
              && both.stream()
                  .allMatch(each -> each instanceof String text && MEANING.matcher(text).matches()),
          path,
          "must be one character in quotes, or two for the shifts, as [\"a\", \"A\"]");
      require(
          lower >= 0 || !(value instanceof TomlArray),
          path,
          "has two characters, so set lower and upper");
      int row = row(key, path);
      require(
          !meanings.containsKey(row) && row != lower && row != upper,
          path,
          "is a row that has a meaning already");
      meanings.put(row, both.stream().map(String::valueOf).toList());
    }
    int erase = toml.contains("erase-track") ? 1 << (whole("erase-track", 0, 1, 8) - 1) : 0;
    require(
        meanings.keySet().stream().noneMatch(row -> (row & erase) != 0),
        List.of("erase-track"),
        "is a track that some rows use");
    return new TableCode(source, meanings, lower, upper, erase);
  }

  private int shift(String key) {
    require(!toml.contains(key) || toml.isString(key), List.of(key), "must be a row in quotes");
    return toml.get(key) instanceof String digits ? row(digits, List.of(key)) : -1;
  }

  /** Parses a row and sets its parity track, whether or not the file included it. */
  private int row(String digits, List<String> path) {
    boolean number =
        digits.matches("\\p{XDigit}{1,8}")
            && digits.chars().allMatch(digit -> Character.digit(digit, radix) >= 0);
    require(
        number && Long.parseLong(digits, radix) <= 0xFF,
        path,
        "is not a row of eight tracks in radix " + radix);
    int row = Integer.parseInt(digits, radix) & ~parityHole;
    return (Integer.bitCount(row) % 2 == 1) == (parity == Parity.ODD) ? row : row | parityHole;
  }

  private int whole(String key, int usual, int least, int most) {
    Object value = requireNonNullElse(toml.get(key), (long) usual);
    long number = value instanceof Long given ? given : -1;
    require(
        number >= least && number <= most,
        List.of(key),
        "must be a number from " + least + " to " + most);
    return (int) number;
  }

  private void require(boolean holds, List<String> path, String otherwise) {
    if (!holds) {
      TomlPosition place = toml.inputPositionOf(path);
      throw new BadInput(
          source
              + (place == null ? "" : ", line " + place.line())
              + ": "
              + path.get(path.size() - 1)
              + " "
              + otherwise
              + ".");
    }
  }
}
