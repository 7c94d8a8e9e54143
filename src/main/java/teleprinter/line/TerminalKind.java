package teleprinter.line;

/**
 * What a program is told about its terminal.
 *
 * @param term a terminfo name
 * @param hasScreen it is a video terminal, whether or not this computer's terminfo knows it
 * @param ordinary cooked mode, with echo, line editing and signals; otherwise raw mode
 * @param printsOwnKeys the terminal is in half duplex, so only line ends are echoed to it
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
