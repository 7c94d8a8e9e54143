package teleprinter.machine.hooks;

/** Has the line to itself for a while, at the line's own speed. No call may block. */
public interface Borrower {
  int room();

  void receive(int symbol, long now);

  /** The next byte for the line, or -1 if there is none now. */
  int next();

  /** Whether there will never be another. */
  boolean isOver();
}
