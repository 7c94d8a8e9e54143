package teleprinter.line;

/**
 * What a program is told of its terminal.
 *
 * @param term a terminfo name
 */
public record TerminalKind(String term, int columns) {}
