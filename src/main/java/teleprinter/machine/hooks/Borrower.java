package teleprinter.machine.hooks;

/**
 * An external command that has the line to itself for a while, at the line's full speed. No method
 * may block.
 */
public interface Borrower {
  int room();

  void receive(int symbol, long now);

  /** The next byte for the line, or -1 if there is none now. */
  int next();

  /** Whether the command will never have another byte for the line. */
  boolean isOver();
}
