package teleprinter.line;

/**
 * What a program is told of its terminal.
 *
 * @param term a terminfo name
 * @param hasScreen it is a video terminal, whether or not this computer's terminfo knows it
 * @param ordinary it echoes, edits lines and sends signals, as a Unix host expects; else it is raw
 * @param printsOwnKeys the terminal is in half duplex, so only a line end is echoed to it
 */
public record TerminalKind(
    String term,
    int columns,
    int rows,
    boolean hasScreen,
    boolean ordinary,
    boolean printsOwnKeys) {
  /** A terminal of which nothing is known. */
  public static TerminalKind dumb(boolean ordinary) {
    return new TerminalKind("dumb", 72, 24, false, ordinary, false);
  }

  public TerminalKind named(String other) {
    return new TerminalKind(other, columns, rows, hasScreen, ordinary, printsOwnKeys);
  }
}
