package teleprinter.machine;

/**
 * How a job ended: a text, a tape, the reading of a tape, an answerback, a bridge.
 *
 * @param position how many of its characters or rows the line took, counted from their start; for a
 *     job that receives, how many came
 * @param cause why it is incomplete; otherwise empty
 */
public record JobResult(String name, End end, long position, String cause) {
  /** The three ways for a job to end. */
  public enum End {
    COMPLETE,
    /** It stopped early because the user asked for that. */
    CANCELLED,
    INCOMPLETE
  }
}
