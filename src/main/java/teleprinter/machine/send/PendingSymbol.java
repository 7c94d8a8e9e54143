package teleprinter.machine.send;

/** One symbol of a job, from the time it is prepared until the line has taken it. */
public final class PendingSymbol {
  final Job job;
  final int symbol;

  /**
   * The symbol starts or stops the far end's reader or punch, so it is sent even if the job is held
   * or stopped.
   */
  final boolean control;

  /** The job's position once the line has taken this symbol. */
  public long position;

  /** More of the same character follows: the LF after a CR, or fill. */
  boolean continues;

  /**
   * The symbol has been counted and printed, which must not be repeated if it is sent again after
   * an outage.
   */
  public boolean shown;

  public PendingSymbol(Job job, int symbol, boolean control, long position) {
    this.job = job;
    this.symbol = symbol;
    this.control = control;
    this.position = position;
  }
}
