package teleprinter.machine;

/** What an operator can do that changes what the paper shows. Recordings keep these. */
public enum Operation {
  LINE,
  OFF,
  LOCAL,
  PRINTING_ON,
  PRINTING_OFF,
  /** From now on, no received byte acts as a control, and we send no controls of our own. */
  BINARY_ON,
  BINARY_OFF,
  /** Print at once all that waits. */
  CATCH_UP,
  TEAR_OFF,
  /** Put a five-level printer into letters, after a shift was lost. */
  LETTERS,
  /**
   * Discard what waits to print. If the host goes on sending a lot, discard all but the end of that
   * too.
   */
  INTERRUPT,
  /** Drop what waits to print, and all that comes until {@link #INTERRUPT_ENDS}. */
  INTERRUPT_UNTIL_FLUSH,
  INTERRUPT_ENDS,
  /** From now on the speed of the device counts, and not the one that the run began with. */
  OWN_SPEED
}
