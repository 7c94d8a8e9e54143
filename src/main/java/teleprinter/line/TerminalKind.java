package teleprinter.line;

/**
 * What a program is told of its terminal.
 *
 * @param term a terminfo name
 * @param ordinary it echoes, edits lines and sends signals, as a Unix host expects; else it is raw
 * @param printsOwnKeys the terminal is in half duplex, so only a line end is echoed to it
 */
public record TerminalKind(String term, int columns, boolean ordinary, boolean printsOwnKeys) {}
