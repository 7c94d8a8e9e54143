package teleprinter.demo;

import java.util.List;

/**
 * The XON/XOFF demonstration at one moment.
 *
 * @param history the buffer over the last half minute, oldest first
 * @param crossing the DC3 or DC1 that the sender has yet to act on, or 0
 * @param crossed how far that character has got towards taking effect, from 0 to 1
 */
public record FlowView(
    FlowDemoSettings settings,
    List<Sample> history,
    int level,
    long lost,
    boolean senderStopped,
    int crossing,
    double crossed) {
  public static final int SAMPLES = 600;

  /**
   * The level, with the control that was sent since the last sample (or 0), and whether any
   * character was lost.
   */
  public record Sample(int level, int control, boolean lost) {}
}
