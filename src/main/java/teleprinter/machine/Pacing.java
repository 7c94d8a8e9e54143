package teleprinter.machine;

/**
 * How text is slowed for a host that has no flow control.
 *
 * @param characterDelay silence after each character
 * @param lineDelay silence after each line end
 * @param prompt what to wait for after each line end; empty for nothing
 */
public record Pacing(long characterDelay, long lineDelay, String prompt) {
  public static final Pacing NONE = new Pacing(0, 0, "");

  /** The longest delay that a user may ask for. */
  public static final int LONGEST_DELAY_MILLIS = 600_000;
}
