package teleprinter.line;

import teleprinter.failure.LineFailure;
import teleprinter.frame.LineSettings;

/** Where a line is. It can be opened again after it has been closed or lost. */
public interface LineAddress {
  /** What sort of line this is. */
  enum Kind {
    /** A serial port, here or behind RFC 2217, with a real baud rate and modem signals. */
    PORT,
    PSEUDO_TERMINAL,
    /** {@code loop://}: what is written is read back at once. */
    LOOP,
    /** {@code socket://} or {@code telnet://}. */
    SOCKET
  }

  /** The line as the user named it, with where it now is if that differs. */
  String name();

  /** Throws {@link LineFailure} if there is no such line. */
  Kind kind();

  /** Throws {@link LineFailure}. */
  Line open(LineSettings settings);
}
