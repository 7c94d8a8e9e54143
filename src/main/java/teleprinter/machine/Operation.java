package teleprinter.machine;

/** What an operator can do that changes what the paper shows. Recordings keep these. */
public enum Operation {
  LINE,
  OFF,
  LOCAL,
  PRINTING_ON,
  PRINTING_OFF,
  /** From now on no received byte controls anything, and we add none. */
  BINARY_ON,
  BINARY_OFF,
  /** Print at once all that waits. */
  CATCH_UP,
  TEAR_OFF,
  /** Put a five-level printer into letters, after a shift was lost. */
  LETTERS,
  /** Drop what waits to print, and all but the end of any flood that follows. */
  INTERRUPT,
  /** Drop what waits to print, and all that comes until {@link #INTERRUPT_ENDS}. */
  INTERRUPT_UNTIL_FLUSH,
  INTERRUPT_ENDS
}
