package teleprinter.line;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import teleprinter.failure.LineFailure;
import teleprinter.frame.LineSettings;
import teleprinter.frame.Signal;

/** Where a line is. It can be opened again after it has been closed or lost. */
public interface LineAddress {

  /** The line as the user named it, with where it now is if that differs. */
  String name();

  /** Throws {@link LineFailure} if there is no such line. */
  Abilities abilities();

  /** Throws {@link LineFailure}. */
  Line open(LineSettings settings);

  /**
   * As {@link #open(LineSettings)}, for a line that needs to know more from the start.
   *
   * @param terminal what a program is told of its terminal
   * @param outputsOn which of RTS and DTR a remote port is first asked to switch on
   */
  default Line open(LineSettings settings, TerminalKind terminal, Set<Signal> outputsOn) {
    return open(settings);
  }

  /** After a loss: throws {@link LineFailure} if what has its name now may be somebody else's. */
  default void checkIsBack() {}

  /** After a loss: whether something else has come, which the user may say will do. */
  default boolean offersAnother() {
    return false;
  }

  default void acceptAnother() {}

  /** Whether its far end is known to be a Unix shell. */
  default boolean isUnix() {
    return false;
  }

  /** What the user should know before relying on it. */
  default Optional<String> caveat() {
    return Optional.empty();
  }

  /** The line as a file, if it is one, so that no output can be aimed at it. */
  default Optional<Path> file() {
    return Optional.empty();
  }
}
