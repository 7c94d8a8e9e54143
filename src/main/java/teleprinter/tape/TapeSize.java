package teleprinter.tape;

import teleprinter.tape.gauge.Gauge;

/** The measures of eight-track tape, in millimetres. */
public final class TapeSize {
  public static final double WIDTH = 25.4;

  /** From row to row, and from track to track. */
  public static final double PITCH = 2.54;

  public static final double DATA_HOLE = 1.83;
  public static final double FEED_HOLE = 1.17;

  /** The feed holes' distance from the edge that has tracks 1 to 3. */
  public static final double FEED_TRACK = 9.96;

  private TapeSize() {}

  /** The distance from that edge of the track for a bit, counted from 0. */
  public static double track(int bit) {
    return Gauge.EIGHT.track(bit);
  }
}
