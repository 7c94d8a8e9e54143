package teleprinter.demo;

import java.util.List;

/**
 * The XON/XOFF demonstration at one moment.
 *
 * @param history the buffer over the last half minute, oldest first
 * @param waiting the codes in the buffer, oldest first
 * @param printed the code that last left the buffer, or 0
 * @param falling the characters that have just been lost
 */
public record FlowView(
    FlowDemoSettings settings,
    List<Sample> history,
    String waiting,
    int printed,
    long lost,
    boolean showsMarks,
    boolean senderStopped,
    List<Moving> toPrinter,
    List<Moving> toHost,
    List<Moving> falling)
    implements DemoView {
  public static final int SAMPLES = 600;

  /**
   * The level, with the control that was sent since the last sample (or 0), and whether any
   * character was lost.
   */
  public record Sample(int level, int control, boolean lost) {}

  /** A character that has gone this share of its way. */
  public record Moving(int code, double progress) {}
}
