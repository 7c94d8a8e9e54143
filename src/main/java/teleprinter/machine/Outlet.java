package teleprinter.machine;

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
   * How many of the symbols last sent the line has not yet taken. Those that are still counted when
   * {@link Inlet#lineChanged} tells of a loss are the machine's again, and the outlet forgets them.
   */
  default int untaken() {
    return 0;
  }

  /** What the BREAK key sends here. To a program, which has no BREAK, that is Ctrl-C. */
  default int breakKey() {
    return Symbol.BREAK;
  }

  /**
   * Asks that the next Ctrl-C which is sent end the far end's old output at a known place. Returns
   * whether the line can do that. If so, it will tell the place by {@link Inlet#flushed}.
   */
  default boolean flushAtControlC() {
    return false;
  }

  /** Raises or drops RTS, or DTR under that handshake, to let the far end send or to stop it. */
  default void requestToSend(boolean on) {}

  /** Works the relay of a terminal's motor. */
  default void runMotor(boolean on) {}

  /** Why it is taking nothing, as "CTS was off"; empty if it does not know. */
  default String obstacle() {
    return "";
  }

  /** A sentence on the errors that it cannot report; empty if there are none such. */
  default String blindSpot() {
    return "";
  }

  /** Whether a lost line waits for the user to say that what has come in its place will do. */
  default boolean awaitsConsent() {
    return false;
  }

  default void consent() {}
}
