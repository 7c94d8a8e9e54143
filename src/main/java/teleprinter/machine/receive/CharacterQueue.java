package teleprinter.machine.receive;

import teleprinter.frame.SymbolQueue;

/** A queue of characters, each kept with the symbol that it arrived as. */
public final class CharacterQueue {
  private final SymbolQueue symbols = new SymbolQueue();
  private final SymbolQueue codes = new SymbolQueue();

  public void add(int symbol, int code) {
    symbols.add(symbol);
    codes.add(code);
  }

  /** Removes the first character, and gives it to a handler. */
  public void removeTo(InputHandler to, long now) {
    to.take(symbols.remove(), codes.remove(), now);
  }

  public int size() {
    return symbols.size();
  }

  public boolean isEmpty() {
    return symbols.isEmpty();
  }
}
