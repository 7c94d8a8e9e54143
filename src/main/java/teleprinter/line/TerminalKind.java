package teleprinter.line;

import java.util.Optional;
import org.jline.utils.InfoCmp.Capability;
import teleprinter.advice.Message;
import teleprinter.system.Terminfo;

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
  public static final String DUMB = "dumb";

  /** A terminal of which nothing is known. */
  public static TerminalKind dumb(boolean ordinary) {
    return new TerminalKind(DUMB, 72, 24, false, ordinary, false);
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
        : new TerminalKind(DUMB, columns, rows, false, ordinary, printsOwnKeys);
  }

  /** Whether the terminal cannot erase: it prints on paper, or is dumb or unknown. */
  public boolean prints() {
    return !hasScreen
        && (term.equals(DUMB)
            || Terminfo.of(term).map(entry -> entry.has(Capability.hard_copy)).orElse(true));
  }
}
