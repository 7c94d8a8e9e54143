package teleprinter.diagnose;

import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.ascii.Ascii.LF;

import org.jspecify.annotations.Nullable;
import teleprinter.ascii.Ascii;
import teleprinter.code.FiveLevel;
import teleprinter.frame.Parity;
import teleprinter.frame.ParityEvidence;
import teleprinter.frame.Symbol;

/** What was received of a person's typing at one baud rate. */
final class TypingSample {
  static final String PHRASE = "THE QUICK BROWN FOX JUMPS";
  private static final int ENOUGH = 12;

  private final ParityEvidence parity = new ParityEvidence();
  private final PhraseMatcher matcher = PhraseMatcher.inAscii();
  private final PhraseMatcher rowMatcher = PhraseMatcher.inFiveLevel();
  private int rows;
  private int count;
  private int damaged;
  private int strange;
  private int inPhrase;

  /**
   * Counts the characters that a wrong rate most often produces: those with long runs of equal
   * bits.
   */
  private int smeared;

  private char last;
  private char lastLetter;
  private int lettersInPhrase;
  private boolean spaced;
  private BitErrors.@Nullable Culprit faulty;
  private int lowerCase;

  void add(int symbol) {
    count++;
    addRow(symbol);
    lowerCase += Character.isLowerCase(Ascii.code(symbol)) ? 1 : 0;
    char code = Character.toUpperCase((char) Ascii.code(symbol));
    if (symbol == Symbol.BREAK || Symbol.isDamaged(symbol)) {
      damaged++;
      strange++;
      return;
    }
    parity.add(symbol);
    if (code != CR && code != LF) {
      matcher.add(Ascii.code(symbol));
    }
    spaced |= code < '@';
    if (count % 4 == 0 && count <= PhraseMatcher.KEPT) {
      faulty = areRows() ? stuckInRows() : matcher.culprit();
    }
    smeared += "`fpx".indexOf(Ascii.code(symbol)) >= 0 ? 1 : 0;
    strange += Character.isLetterOrDigit(code) || " .,\r\n".indexOf(code) >= 0 ? 0 : 1;
    inPhrase += (PHRASE + " T").contains("" + last + code) ? 1 : 0;
    last = code;
  }

  /**
   * Read as eight bits, a five-level row has ones above it from the stop bit and idle line, or
   * zeros on a pseudo-terminal.
   */
  private void addRow(int symbol) {
    int above = symbol & ~FiveLevel.BITS;
    boolean isRow = above == 0 || above == 0xE0;
    if (isRow) {
      rows++;
      rowMatcher.add(symbol & FiveLevel.BITS);
    }
    char letter = isRow ? (char) FiveLevel.letter(symbol) : '?';
    if (letter != DEL) {
      lettersInPhrase += (PHRASE + " T").contains("" + lastLetter + letter) ? 1 : 0;
      lastLetter = letter;
    }
  }

  private boolean areRows() {
    return rows == count;
  }

  /**
   * A rate that is slightly wrong spoils the last bit both ways, so only a stuck bit is believed.
   */
  private BitErrors.@Nullable Culprit stuckInRows() {
    BitErrors.Culprit culprit = rowMatcher.culprit();
    return culprit != null && culprit.level() != null ? culprit : null;
  }

  /** Whether it is the phrase in a five-level code. */
  boolean isFiveLevel() {
    return count >= ENOUGH && mayBeFiveLevel();
  }

  private boolean mayBeFiveLevel() {
    return lettersInPhrase * 10 >= (count - 2) * 7;
  }

  /** A few such letters may be noise, or left over from a wrong rate. */
  boolean hasLowerCase() {
    return lowerCase * 4 > count;
  }

  int count() {
    return count;
  }

  ParityEvidence parity() {
    return parity;
  }

  /** So many framing errors mean that the rate is wrong, and bit 8 means nothing. */
  boolean isGarbled() {
    return damaged > 1 && damaged * 5 > count;
  }

  /**
   * A receiver that is a little too slow reads the stop bits as bits 7 and 8. That gives letters
   * with mark parity, but never a space. So on a real wire, mark parity is believed only with a
   * space or the like.
   */
  boolean isReadable(boolean onWire) {
    boolean marked = parity.errors(Parity.MARK) == 0;
    return provesRate()
        || (strange * 3 <= count
            && (strange + smeared) * 2 < count
            && (spaced || !marked || !onWire));
  }

  boolean isPlenty() {
    return count >= 2 * ENOUGH
        && (isFiveLevel()
            || parity.conclusion().isPresent()
            || (count >= 4 * ENOUGH && (faultyBit() != null || isPhraseWithNoParity())));
  }

  boolean isPhraseWithNoParity() {
    return isThePhrase() && parity.candidates().isEmpty();
  }

  private boolean isThePhrase() {
    return count >= ENOUGH && inPhrase * 2 > count;
  }

  BitErrors.@Nullable Culprit faultyBit() {
    return isGarbled() ? null : faulty;
  }

  /** A wrong rate can give letters, but neither the phrase nor a long run of even or odd parity. */
  boolean provesRate() {
    boolean checked =
        parity
            .conclusion()
            .filter(p -> (p == Parity.EVEN || p == Parity.ODD) && parity.errors(p) == 0)
            .isPresent();
    return (count >= ENOUGH && strange * 6 <= count && (checked || isThePhrase()))
        || isFiveLevel()
        || faultyBit() != null;
  }

  boolean rulesOutRate() {
    return !provesRate()
        && !(damaged == 0 && mayBeFiveLevel())
        && !(areRows() && count < 2 * ENOUGH && rowMatcher.isPlausible())
        && (count >= 2 * ENOUGH
            || (strange >= 2
                && strange * 3 > count
                && (damaged > 1 || (count >= 3 && !matcher.isPlausible()))));
  }
}
