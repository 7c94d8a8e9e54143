package teleprinter.machine.receive;

import teleprinter.frame.SymbolQueue;

/** Characters that wait, each with the symbol that it came as. */
public final class CharacterQueue {
  private final SymbolQueue symbols = new SymbolQueue();
  private final SymbolQueue codes = new SymbolQueue();

  public void add(int symbol, int code) {
    symbols.add(symbol);
    codes.add(code);
  }

  /** Hands on the first. */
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
