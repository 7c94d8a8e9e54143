package teleprinter.code;

import static teleprinter.ascii.Ascii.BEL;
import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.ascii.Ascii.ENQ;
import static teleprinter.ascii.Ascii.LF;
import static teleprinter.ascii.Ascii.NUL;
import static teleprinter.ascii.Ascii.SP;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import teleprinter.ascii.Ascii;
import teleprinter.ascii.National;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.text.Transliteration;
import teleprinter.text.host.Alphabet;

/** One machine's five-level code: the ASCII that each row stands for in each shift. */
public final class FiveLevel implements Code {
  public static final int BITS = 0x1F;
  public static final int FIGS = 0x1B;
  public static final int LTRS = 0x1F;

  /** The ASCII code that stands for FIGS. DEL stands for LTRS, which is the rubout too. */
  public static final int SHIFT_OUT = 0x0E;

  /** The letters shift, indexed by row. */
  private static final String LETTERS = "\0E\nA SIU\rDRJNFCKTZLWHYPQOBG\016MXV\177";

  /** The figures shift, indexed by the letter on the same key, from A. */
  private static final String ITA2 = "-?:\0053\0\0\0008\007().,9014'57=2/6+";

  private static final String US = "-?:$3!&#8'().,9014\00757;2/6\"";

  /** Pairs of a character and its substitute, which is used if the code has that substitute. */
  private static final String STAND_INS =
      "[(])<(>){(})\"'`'^';,!.*X+&&+=:#N$S%/\\/|/_-~-@A\t \013\n\014\n";

  private final char[] figures = LETTERS.toCharArray();
  private final boolean unshiftsOnSpace;
  private final int[] lineEnd;
  private final int[] fill;
  private final National national;

  FiveLevel(Device device) {
    String usual = device.get(Keys.CODE) == Keys.Code.ITA2 ? ITA2 : US;
    for (int i = 0; i < usual.length(); i++) {
      figures[LETTERS.indexOf('A' + i)] = usual.charAt(i);
    }
    for (String change : words(device.get(Keys.FIGURES))) {
      figures[LETTERS.indexOf(change.charAt(0))] = (char) named(change.substring(2));
    }
    national = device.get(Keys.NATIONAL);
    unshiftsOnSpace = device.get(Keys.UNSHIFT_ON_SPACE);
    lineEnd = words(device.get(Keys.LINE_END)).stream().mapToInt(FiveLevel::named).toArray();
    fill = new int[device.get(Keys.LINE_FEED_FILL)];
    Arrays.fill(fill, Code.fillOf(device));
  }

  private static List<String> words(String text) {
    return text.isBlank() ? List.of() : List.of(text.strip().split("\\s+"));
  }

  private static int named(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "bell" -> BEL;
      case "wru" -> ENQ;
      case "none", "blank" -> NUL;
      case "cr" -> CR;
      case "lf" -> LF;
      case "ltrs" -> DEL;
      default -> word.charAt(0);
    };
  }

  public static String label(int code) {
    return switch (code) {
      case NUL -> "BLANK";
      case ENQ -> "WRU";
      case BEL -> "BELL";
      case LF -> "LF";
      case CR -> "CR";
      case SHIFT_OUT -> "FIGS";
      case SP -> "SP";
      case DEL -> "LTRS";
      default -> Character.toString(code);
    };
  }

  public static int letter(int row) {
    return LETTERS.charAt(row & BITS);
  }

  /** A row's meaning in the figures shift; NUL if it has none. */
  public int figure(int row) {
    return figures[row & BITS];
  }

  /** The row of a letter, or of what is the same in both shifts; else -1. */
  public static int rowOfLetter(int code) {
    return LETTERS.indexOf(code);
  }

  /** The row of a code in either shift; else -1. */
  int rowOf(int code) {
    int row = rowOfLetter(code);
    for (int i = 0; row < 0 && i < figures.length; i++) {
      row = figures[i] == code ? i : -1;
    }
    return row;
  }

  @Override
  public boolean has(int code) {
    return rowOf(code) >= 0;
  }

  /**
   * The character itself, its capital, or one that looks like it. A control character that the code
   * lacks becomes LTRS.
   */
  @Override
  public int nearest(int ascii) {
    int code = Character.toUpperCase(ascii);
    if (has(code)) {
      return code;
    }
    for (int i = 0; i < STAND_INS.length(); i += 2) {
      if (STAND_INS.charAt(i) == code && has(STAND_INS.charAt(i + 1))) {
        return STAND_INS.charAt(i + 1);
      }
    }
    return !Ascii.isGraphic(code) ? DEL : has('?') ? '?' : 'X';
  }

  boolean unshiftsOnSpace() {
    return unshiftsOnSpace;
  }

  @Override
  public IntStream lineEnd() {
    return Arrays.stream(lineEnd);
  }

  @Override
  public IntStream returnKey() {
    return IntStream.concat(lineEnd(), Arrays.stream(fill));
  }

  @Override
  public int tracks() {
    return 5;
  }

  @Override
  public boolean hasParity() {
    return false;
  }

  @Override
  public boolean hasShifts() {
    return true;
  }

  /** Unchanged, since the encoder chooses any substitute and warns about it. */
  @Override
  public int forPrinter(int ascii) {
    return ascii;
  }

  @Override
  public String opposites() {
    return "46";
  }

  @Override
  public int unshifted(int row) {
    return letter(row);
  }

  @Override
  public String name(int row) {
    int figure = figure(row);
    return label(letter(row)) + (figure == letter(row) || figure == NUL ? "" : " " + label(figure));
  }

  @Override
  public String name(int row, int ascii) {
    return label(Ascii.isGraphic(letter(row)) ? ascii : letter(row));
  }

  /** A national letter is kept only if the profile's figures include its ASCII position. */
  @Override
  public Alphabet alphabet() {
    return character -> {
      int place = national.codeOf(character);
      if (place >= 0 && has(place)) {
        return Character.toString(place);
      }
      int umlaut = national == National.DE ? "ÄÖÜäöü".indexOf(character) : -1;
      return umlaut >= 0
          ? "AOU".charAt(umlaut % 3) + "E"
          : Transliteration.of(character, National.US);
    };
  }

  @Override
  public Decoder decoder() {
    return new ShiftReader(this);
  }

  @Override
  public Encoder encoder() {
    return new ShiftWriter(this);
  }

  @Override
  public KeyMeanings keysToHost(boolean lowersCase) {
    return lowersCase ? new ShellKeys() : FiveLevel::withoutShifts;
  }

  private static void withoutShifts(int code, IntConsumer into) {
    if (code != NUL) {
      into.accept(code);
    }
  }
}
