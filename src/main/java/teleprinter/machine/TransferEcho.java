package teleprinter.machine;

import teleprinter.ascii.Ascii;
import teleprinter.frame.SymbolQueue;

/** Knows the echo of a binary tape, which may arrive long after the tape has gone. */
final class TransferEcho {
  private final SymbolQueue owed = new SymbolQueue();

  void sent(int row) {
    owed.add(Ascii.code(row));
  }

  /**
   * Returns whether a symbol is the next row that was sent. Once the tape is over, any other symbol
   * shows that no more echo will come.
   */
  boolean takes(int symbol, boolean tapeIsOver) {
    boolean isEcho = !owed.isEmpty() && owed.peek(0) == Ascii.code(symbol);
    if (isEcho) {
      owed.remove();
    } else if (tapeIsOver) {
      owed.clear();
    }
    return isEcho;
  }
}
