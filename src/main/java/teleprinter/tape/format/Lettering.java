package teleprinter.tape.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static teleprinter.ascii.Ascii.NUL;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import teleprinter.ascii.National;
import teleprinter.failure.BadInput;
import teleprinter.system.Resources;
import teleprinter.tape.Tape;
import teleprinter.text.Transliteration;

/** Letters drawn in holes, five rows wide and seven tracks high, with track 1 at the top. */
public final class Lettering {
  private static final int WIDTH = 5;
  private static final int HEIGHT = 7;

  /**
   * No letter in any font is taken to be wider than this many rows; text runs on longer without a
   * blank.
   */
  public static final int WIDEST = 12;

  /** A letter and the blank row after it. */
  private static final int PITCH = WIDTH + 1;

  /** A run of fewer rows than this is not counted as a letter. */
  private static final int NARROWEST = 3;

  /** Strokes repeat a row at least once in this many rows, which text and data seldom do. */
  private static final int REPEATS_ONE_ROW_IN = 8;

  /** This many spaces are leader, so the title ends there. */
  private static final int SPACES_ENDING_TITLE = 20;

  private static final Map<Character, Tape> LETTERS = load();

  private Lettering() {}

  /**
   * Loads the font. The file is in bands, each a line that names the letters above seven lines that
   * draw them.
   */
  private static Map<Character, Tape> load() {
    List<String> lines =
        new String(Resources.read("/teleprinter/tape/lettering.txt"), UTF_8).lines().toList();
    Map<Character, Tape> letters = new TreeMap<>(Map.of(' ', new Tape(new byte[PITCH])));
    for (int band = 0; band < lines.size(); band += HEIGHT + 1) {
      for (int left = 0; left < lines.get(band).length(); left += PITCH) {
        byte[] rows = new byte[PITCH];
        for (int hole = 0; hole < WIDTH * HEIGHT; hole++) {
          if (lines.get(band + 1 + hole / WIDTH).charAt(left + hole % WIDTH) == 'o') {
            rows[hole % WIDTH] |= (byte) (1 << (hole / WIDTH));
          }
        }
        letters.put(lines.get(band).charAt(left), new Tape(rows));
      }
    }
    return letters;
  }

  /** Throws {@link BadInput} for a character that has no letter. */
  public static Tape of(String title) {
    ByteArrayOutputStream rows = new ByteArrayOutputStream();
    for (int character : title.strip().codePoints().toArray()) {
      for (char plain :
          requireNonNullElse(Transliteration.of(character, National.US), "\0")
              .toUpperCase(Locale.ROOT)
              .toCharArray()) {
        Tape letter = LETTERS.get(plain);
        if (letter == null) {
          throw new BadInput(
              "a title cannot show \""
                  + Character.toString(character)
                  + "\". Use letters, digits and the punctuation of a Model 33.");
        }
        rows.writeBytes(letter.bytes());
      }
    }
    return new Tape(rows.toByteArray());
  }

  /**
   * Whether rows look like lettering in any font: short runs between blank rows, with rows that
   * repeat to draw horizontal strokes.
   */
  public static boolean resembles(int count, IntUnaryOperator rows) {
    int punched = 0;
    int repeats = 0;
    int letters = 0;
    int run = 0;
    for (int i = 0; i < count; i++) {
      int row = rows.applyAsInt(i);
      run = row == NUL ? 0 : run + 1;
      if (run > WIDEST) {
        return false;
      }
      punched += run > 0 ? 1 : 0;
      letters += run == NARROWEST ? 1 : 0;
      repeats += run > 1 && row == rows.applyAsInt(i - 1) ? 1 : 0;
    }
    return letters > 0 && letters * WIDEST >= punched && repeats * REPEATS_ONE_ROW_IN >= punched;
  }

  public static boolean resembles(Tape tape, int start, int end) {
    return resembles(end - start, index -> tape.row(start + index));
  }

  /** A title in this lettering, and the row after it. */
  public record Title(String text, int end) {}

  /** The title that a tape starts with, if it has one and leader follows it. */
  public static Optional<Title> find(Tape tape) {
    int first = 0;
    while (first < tape.length() && tape.row(first) == NUL) {
      first++;
    }
    int start = first;
    // A narrow first letter begins with blank rows.
    return IntStream.rangeClosed(Math.max(0, start - 2), start)
        .mapToObj(from -> read(tape, from))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private static Optional<Title> read(Tape tape, int start) {
    StringBuilder text = new StringBuilder();
    Optional<Title> title = Optional.empty();
    for (int at = start; at + PITCH <= tape.length(); at += PITCH) {
      Tape cell = tape.slice(at, at + PITCH);
      Optional<Character> letter =
          LETTERS.keySet().stream().filter(c -> cell.equals(LETTERS.get(c))).findFirst();
      if (letter.isEmpty()
          || text.indexOf(" ".repeat(SPACES_ENDING_TITLE), text.length() - SPACES_ENDING_TITLE)
              >= 0) {
        break;
      }
      if (letter.get() == ' ' && !text.toString().isBlank()) {
        title = Optional.of(new Title(text.toString().strip(), at));
      }
      text.append(letter.get());
    }
    return title;
  }
}
