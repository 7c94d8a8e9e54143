package teleprinter.ascii;

import static teleprinter.ascii.Ascii.DEL;

/** The characters that a machine has, on its wheel and on its keys. */
public record Typewheel(Edition edition, National national, boolean lowerCase) {
  private static final int CASE_BIT = 0x20;

  /** The shape that a spacing code leaves on the paper. */
  public char glyph(int code) {
    int struck = fold(code);
    // Only the US wheel can have the arrows of 1963; the national variants came later.
    return national == National.US ? edition.graphic(struck) : national.graphic(struck);
  }

  /** The code that is struck: a wheel without lower case prints columns 6 and 7 as 4 and 5. */
  public int fold(int code) {
    return !lowerCase && code >= '`' && code < DEL ? code - CASE_BIT : code;
  }

  /**
   * The code that a key sends. Only letters become capitals, so that every other code can still be
   * typed.
   */
  public int foldLetter(int code) {
    int folded = fold(code);
    return Character.toUpperCase(national.graphic(code)) == national.graphic(folded)
        ? folded
        : code;
  }

  /** What a code is called in this edition and variant, whether or not the wheel has it. */
  public String label(int code) {
    return national != National.US && Ascii.isGraphic(code)
        ? String.valueOf(national.graphic(code))
        : edition.label(code);
  }
}
