package teleprinter.line;

import teleprinter.failure.LineFailure;
import teleprinter.frame.LineSettings;

/** Where a line is. It can be opened again after it has been closed or lost. */
public interface LineAddress {

  /** The line as the user named it, with where it now is if that differs. */
  String name();

  /** Throws {@link LineFailure} if there is no such line. */
  Abilities abilities();

  /** Throws {@link LineFailure}. */
  Line open(LineSettings settings);
}
