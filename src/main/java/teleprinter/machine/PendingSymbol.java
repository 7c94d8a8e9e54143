package teleprinter.machine;

/** One symbol of a job, from its making until the line has taken it. */
final class PendingSymbol {
  final Job job;
  final int symbol;

  /** It starts or stops the far end's equipment, so it goes through any hold and any stop. */
  final boolean control;

  /** The job's position once the line has this. */
  long position;

  /** More of the same character follows: the LF after a CR, or fill. */
  boolean continues;

  /** It has been counted and printed, which a second sending after an outage must not repeat. */
  boolean shown;

  PendingSymbol(Job job, int symbol, boolean control, long position) {
    this.job = job;
    this.symbol = symbol;
    this.control = control;
    this.position = position;
  }
}
