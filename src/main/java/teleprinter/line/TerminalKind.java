package teleprinter.line;

import java.util.Optional;
import teleprinter.advice.Message;
import teleprinter.system.Terminfo;

/**
 * What a process is told about its terminal.
 *
 * @param term a terminfo name
 * @param hasScreen it is a video terminal, whether or not this computer's terminfo knows it
 * @param ordinary cooked mode, with echo, line editing and signals; otherwise raw mode
 * @param printsOwnKeys the far end need not echo keys, as in half duplex
 * @param unixHost the host is said to be Unix
 * @param baud the terminal's rate, by which curses works out its padding
 * @param needsSpaces the terminal has no tabs, and nobody else will turn them into spaces
 * @param bridged it is a physical terminal, which may have a reader and a punch
 */
public record TerminalKind(
    String term,
    int columns,
    int rows,
    boolean hasScreen,
    boolean ordinary,
    boolean printsOwnKeys,
    boolean unixHost,
    int baud,
    boolean needsSpaces,
    boolean bridged) {
  public static final String DUMB = "dumb";

  /** A terminal of which nothing is known. */
  public static TerminalKind dumb(boolean ordinary) {
    return new TerminalKind(DUMB, 72, 24, false, ordinary, false, ordinary, 9600, false, false);
  }

  private boolean isKnown() {
    return term.equals(DUMB) || Terminfo.of(term).isPresent();
  }

  /** A warning, if this computer's terminfo does not know the terminal. */
  public Optional<Message> doubt() {
    return isKnown()
        ? Optional.empty()
        : Optional.of(
            Message.of(
                "This computer's terminfo does not know the terminal "
                    + term
                    + (hasScreen
                        ? ", so full-screen programs may refuse to run"
                        : ", so programs are told that it is dumb")
                    + ". Check the setting term. On Debian, most old terminals are in the package"
                    + " ncurses-term."));
  }

  /** An unknown printer is called "dumb", since many programs refuse an unknown TERM. */
  public TerminalKind orDumb() {
    return hasScreen || isKnown()
        ? this
        : new TerminalKind(
            DUMB,
            columns,
            rows,
            false,
            ordinary,
            printsOwnKeys,
            unixHost,
            baud,
            needsSpaces,
            bridged);
  }

  /** Whether the terminal cannot erase: it prints on paper, or is dumb or unknown. */
  public boolean prints() {
    return !hasScreen
        && (term.equals(DUMB) || Terminfo.of(term).map(entry -> entry.has("hc")).orElse(true));
  }
}
