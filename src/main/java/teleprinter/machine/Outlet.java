package teleprinter.machine;

import teleprinter.frame.Nanos;
import teleprinter.frame.Symbol;

/** Where a machine puts what it sends. No call may block. */
public interface Outlet {
  /** For a machine that is on no line: it takes everything and keeps nothing. */
  Outlet NOWHERE = (symbol, now) -> {};

  void send(int symbol, long now);

  /** Whether another symbol may be sent. While it may not, the machine keeps its text. */
  default boolean ready() {
    return true;
  }

  /**
   * How many of the symbols sent last have not yet been taken by the line. When {@link
   * Inlet#lineChanged} reports a loss, the machine takes those symbols back, and the outlet must
   * forget them.
   */
  default int untaken() {
    return 0;
  }

  /** What the BREAK key sends here. To a process, which has no BREAK, that is Ctrl-C. */
  default int breakKey() {
    return Symbol.BREAK;
  }

  /**
   * Asks the line to mark where the far end's old output ends, when the next Ctrl-C is sent.
   * Returns whether the line can do that. If so, it will call {@link Inlet#flushed} at that point.
   */
  default boolean flushAtControlC() {
    return false;
  }

  /** Whether the far end is known to read Ctrl-C as an ordinary key, as an editor may. */
  default boolean takesControlCAsKey() {
    return false;
  }

  /** The key that now erases a character at the far end, if that is known to be BS or DEL. */
  default int eraseKeyOr(int otherwise) {
    return otherwise;
  }

  /**
   * Whether the far end is the system's login, whose keys include passwords, and whose sessions
   * follow one another.
   */
  default boolean isLogin() {
    return false;
  }

  /** Ends a login's present session, and discards all of its output that has not been delivered. */
  default void hangUp() {}

  /** The longest that a timer of this system normally wakes us late. Sending makes up that much. */
  default long timerLateness() {
    return 17 * Nanos.MILLISECOND;
  }

  /** Raises or drops RTS, or DTR under that handshake, to let the far end send or to stop it. */
  default void requestToSend(boolean on) {}

  /** Works the relay of a terminal's motor. */
  default void runMotor(boolean on) {}

  /** Why the outlet is taking nothing, such as "CTS was off". Empty if the outlet does not know. */
  default String obstacle() {
    return "";
  }

  /** A sentence about the errors that this line cannot report. Empty if it reports them all. */
  default String blindSpot() {
    return "";
  }

  /** Whether a lost line is waiting for the user to accept a different adapter in its place. */
  default boolean awaitsConsent() {
    return false;
  }

  default void consent() {}
}
