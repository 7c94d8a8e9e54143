package teleprinter.station;

/** Has a line for a while in place of the equipment, at the line's own speed. No call may block. */
public interface Borrower {
  int room();

  void receive(int symbol);

  /** The next byte for the line, or -1 if there is none now. */
  int next();
}
