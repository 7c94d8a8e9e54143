package teleprinter.machine;

/** Where a machine puts what it sends. No call may block. */
public interface Outlet {
  /** For a machine that is on no line: it takes everything and keeps nothing. */
  Outlet NOWHERE = (symbol, now) -> {};

  void send(int symbol, long now);

  /** Whether another symbol may be sent. While it may not, the machine keeps its text. */
  default boolean ready() {
    return true;
  }

  /** Raises or drops RTS, to let the far end send or to stop it. */
  default void requestToSend(boolean on) {}
}
