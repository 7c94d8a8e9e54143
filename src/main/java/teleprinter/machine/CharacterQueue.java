package teleprinter.machine;

import teleprinter.frame.SymbolQueue;

/** Characters that wait, each with the symbol that it came as. */
final class CharacterQueue {
  private final SymbolQueue symbols = new SymbolQueue();
  private final SymbolQueue codes = new SymbolQueue();

  void add(int symbol, int code) {
    symbols.add(symbol);
    codes.add(code);
  }

  /** Hands on the first. */
  void removeTo(InputHandler to, long now) {
    to.take(symbols.remove(), codes.remove(), now);
  }

  int size() {
    return symbols.size();
  }

  boolean isEmpty() {
    return symbols.isEmpty();
  }
}
