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
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teleprinter.ascii.Ascii;
import teleprinter.ascii.Typewheel;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.failure.BadInput;

/** One machine's five-level code: the ASCII that each row stands for in each shift. */
public final class FiveLevel {
  public static final int BITS = 0x1F;
  public static final int FIGS = 0x1B;
  public static final int LTRS = 0x1F;

  /** The ASCII code that stands for FIGS. DEL stands for LTRS, which is the rubout too. */
  public static final int SHIFT_OUT = 0x0E;

  /** By row, from 0. */
  private static final String LETTERS = "\0E\nA SIU\rDRJNFCKTZLWHYPQOBG\016MXV\177";

  /** By letter, from A. */
  private static final String ITA2 = "-?:\0053\0\0\0008\007().,9014'57=2/6+";

  private static final String US = "-?:$3!&#8'().,9014\00757;2/6\"";

  /** Pairs of a character and what is sent for it, where the code has the second. */
  private static final String STAND_INS =
      "[(])<(>){(})\"'`'^';,!.*X+&&+=:#N$S%/\\/|/_-~-@A\t \013\n\014\n";

  private final char[] figures = LETTERS.toCharArray();
  private final boolean unshiftsOnSpace;
  private final int[] lineEnd;

  private FiveLevel(Device device) {
    String usual = device.get(Keys.CODE) == Keys.Code.ITA2 ? ITA2 : US;
    for (int i = 0; i < usual.length(); i++) {
      figures[LETTERS.indexOf('A' + i)] = usual.charAt(i);
    }
    for (String change : words(device.get(Keys.FIGURES))) {
      figures[LETTERS.indexOf(change.charAt(0))] = (char) named(change.substring(2));
    }
    unshiftsOnSpace = device.get(Keys.UNSHIFT_ON_SPACE);
    lineEnd = words(device.get(Keys.LINE_END)).stream().mapToInt(FiveLevel::named).toArray();
  }

  /** Null for a device that speaks ASCII. */
  public static @Nullable FiveLevel of(Device device) {
    return device.get(Keys.CODE) == Keys.Code.ASCII ? null : new FiveLevel(device);
  }

  /** What a device calls a byte of its line or a row of its tape, whatever the shift. */
  public static IntFunction<String> namesOf(Device device) {
    FiveLevel code = of(device);
    Typewheel wheel = device.typewheel();
    if (code == null) {
      return bits -> wheel.label(Ascii.code(bits));
    }
    return row -> {
      int figure = code.figure(row);
      boolean one = figure == letter(row) || figure == NUL;
      return name(letter(row)) + (one ? "" : " " + name(figure));
    };
  }

  /** Throws {@link BadInput} if a device's code cannot ask for an answerback. */
  public static void checkHasWru(Device device) {
    FiveLevel code = of(device);
    if (code != null && !code.has(ENQ)) {
      throw new BadInput(
          "the code of "
              + device.name()
              + " has no WRU. If your machine has one on D, add --set figures=D=wru.");
    }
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

  public static String name(int code) {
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

  /** The symbol with no bit beyond the fifth. */
  public static int row(int symbol) {
    return symbol & ~0xE0;
  }

  public static int letter(int row) {
    return LETTERS.charAt(row & BITS);
  }

  /** NUL where the machine has none. */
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

  public boolean has(int code) {
    return rowOf(code) >= 0;
  }

  /** The code itself, its capital, or one that looks like it. A control that it lacks is LTRS. */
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

  /** Whether {@link #nearest} is more than a change of case or of spacing. */
  public boolean needsStandIn(int ascii) {
    return Ascii.isGraphic(ascii) && !has(Character.toUpperCase(ascii));
  }

  public String standInWarning(int ascii) {
    return "This five-level code has no "
        + Character.toString(ascii)
        + ", so that is sent as "
        + Character.toString(nearest(ascii))
        + ". Others that it lacks get stand-ins too; the profile's figures key changes the code.";
  }

  boolean unshiftsOnSpace() {
    return unshiftsOnSpace;
  }

  /** As ASCII codes. */
  public IntStream lineEnd() {
    return Arrays.stream(lineEnd);
  }
}
