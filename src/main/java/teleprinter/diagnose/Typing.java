package teleprinter.diagnose;

import teleprinter.ascii.Ascii;
import teleprinter.frame.Parity;
import teleprinter.frame.ParityEvidence;
import teleprinter.frame.Symbol;

/** What was heard of a person's typing at one baud rate. */
final class Typing {
  static final String PHRASE = "THE QUICK BROWN FOX JUMPS";
  private static final int ENOUGH = 12;

  private final ParityEvidence parity = new ParityEvidence();
  private int count;
  private int damaged;
  private int strange;
  private int inPhrase;
  private char last;

  void add(int symbol) {
    count++;
    char code = Character.toUpperCase((char) Ascii.code(symbol));
    if (symbol == Symbol.BREAK || Symbol.isDamaged(symbol)) {
      damaged++;
      strange++;
      return;
    }
    parity.add(symbol);
    strange += Character.isLetterOrDigit(code) || " .,\r\n".indexOf(code) >= 0 ? 0 : 1;
    inPhrase += (PHRASE + " T").contains("" + last + code) ? 1 : 0;
    last = code;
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

  /** A wrong rate can give letters, but neither the phrase nor a long run of even or odd parity. */
  boolean provesRate() {
    boolean checked =
        parity
            .conclusion()
            .filter(p -> (p == Parity.EVEN || p == Parity.ODD) && parity.errors(p) == 0)
            .isPresent();
    return count >= ENOUGH && strange * 6 <= count && (checked || inPhrase * 2 > count);
  }

  boolean rulesOutRate() {
    return !provesRate() && (count >= 2 * ENOUGH || (strange >= 2 && strange * 3 > count));
  }
}
