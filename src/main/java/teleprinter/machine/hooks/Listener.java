package teleprinter.machine.hooks;

/**
 * Is told of everything that the far end sends, whichever handler takes it. Our own echo is left
 * out.
 */
public interface Listener {
  /**
   * A symbol exactly as it arrived. This call comes before those for the characters that the symbol
   * makes.
   */
  default void arrived(int symbol) {}

  /**
   * A character, which its handler has already taken. Any change that the listener makes to the
   * equipment applies from the next character.
   *
   * @param symbol the symbol that arrived; for a Unix host's text, the symbol that stands for the
   *     character
   * @param code the character in ASCII, or NUL for a shift or a BREAK
   */
  void heard(int symbol, int code, long now);
}
