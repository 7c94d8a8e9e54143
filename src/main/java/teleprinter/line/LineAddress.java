package teleprinter.line;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import teleprinter.failure.LineFailure;
import teleprinter.frame.LineSettings;
import teleprinter.frame.Signal;

/** Where a line is. It can be opened again after it has been closed or lost. */
public interface LineAddress {

  /** The line as the user named it, and its new name if it has moved. */
  String name();

  /** Throws {@link LineFailure} if there is no such line. */
  Abilities abilities();

  /** Opens the line for a test, with no terminal in mind. Throws {@link LineFailure}. */
  default Line open(LineSettings settings) {
    return open(settings, TerminalKind.dumb(isUnix()), Set.of(Signal.RTS, Signal.DTR));
  }

  /**
   * Throws {@link LineFailure}.
   *
   * @param terminal what a process is told of its terminal
   * @param outputsOn which of RTS and DTR a remote port is first asked to switch on
   */
  Line open(LineSettings settings, TerminalKind terminal, Set<Signal> outputsOn);

  /**
   * Call before reopening. Throws {@link LineFailure} if the name may now belong to another
   * process's line.
   */
  default void checkIsBack() {}

  /** Whether a different adapter has appeared since the loss, which the user may accept instead. */
  default boolean offersAnother() {
    return false;
  }

  default void acceptAnother() {}

  /** Chooses whether other users of this computer are shut out while the line is open. */
  default void setPrivate(boolean on) {}

  /**
   * The chip and the serial number of its adapter; empty if they are not known. It opens nothing.
   */
  default String adapter() {
    return "";
  }

  /** Whether its far end is known to be a Unix shell. */
  default boolean isUnix() {
    return false;
  }

  /** What the user should know before relying on it. */
  default Optional<String> caveat() {
    return Optional.empty();
  }

  /** The line's device file, if it has one, so that it can be refused as an output file. */
  default Optional<Path> file() {
    return Optional.empty();
  }
}
