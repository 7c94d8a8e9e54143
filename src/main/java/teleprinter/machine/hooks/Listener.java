package teleprinter.machine.hooks;

/** Hears all that the far end sends, whoever takes it. Our own echo is not among that. */
public interface Listener {
  /** A symbol as it came, before any of the characters that it makes. */
  default void arrived(int symbol) {}

  /**
   * A character, after its owner has had it. What the listener now does to the equipment holds from
   * the very next one.
   *
   * @param symbol the row that it came as; or for a Unix host's text, the row that stands for it
   * @param code in ASCII; NUL for a shift or a BREAK
   */
  void heard(int symbol, int code, long now);
}
