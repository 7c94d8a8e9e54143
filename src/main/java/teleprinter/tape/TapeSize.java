package teleprinter.tape;

import teleprinter.tape.gauge.Gauge;
import teleprinter.tape.gauge.Measures;

/** The measures of eight-track tape, in millimetres. */
public final class TapeSize {
  public static final double WIDTH = Measures.WIDTH;

  /** From row to row, and from track to track. */
  public static final double PITCH = Measures.PITCH;

  public static final double DATA_HOLE = Measures.DATA_HOLE;
  public static final double FEED_HOLE = Measures.FEED_HOLE;

  /** The feed holes' distance from the edge that has tracks 1 to 3. */
  public static final double FEED_TRACK = Measures.FEED_TRACK;

  private TapeSize() {}

  /** The distance from that same edge to the track of a bit, which is counted from 0. */
  public static double track(int bit) {
    return Gauge.EIGHT.track(bit);
  }
}
