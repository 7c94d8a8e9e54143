package teleprinter.tape.gauge;

import java.util.ArrayList;
import java.util.List;
import teleprinter.frame.Frame;

/** The two widths of tape. Measures are in millimetres, from the edge that has track 1. */
public enum Gauge {
  EIGHT(8, 3, Measures.WIDTH, Measures.FEED_TRACK),
  /** The feed holes are as far from the three-track edge as they are on eight-track tape. */
  FIVE(5, 2, 17.46, 17.46 - Measures.FEED_TRACK);

  private final int tracks;
  private final int beforeFeed;
  private final double width;
  private final double feed;

  Gauge(int tracks, int beforeFeed, double width, double feed) {
    this.tracks = tracks;
    this.beforeFeed = beforeFeed;
    this.width = width;
    this.feed = feed;
  }

  /** A hole's distance from the edge, and its diameter. */
  public record Hole(double across, double diameter) {}

  public static Gauge of(Frame frame) {
    return frame.isFiveLevel() ? FIVE : EIGHT;
  }

  public int tracks() {
    return tracks;
  }

  public double width() {
    return width;
  }

  /** A row's feed hole, and then its data holes. */
  public List<Hole> holesOf(int row) {
    List<Hole> holes = new ArrayList<>(List.of(new Hole(feed, Measures.FEED_HOLE)));
    for (int bit = 0; bit < tracks; bit++) {
      if ((row >> bit & 1) == 1) {
        holes.add(new Hole(track(bit), Measures.DATA_HOLE));
      }
    }
    return holes;
  }

  /** The distance from the edge to the track of a bit, which is counted from 0. */
  public double track(int bit) {
    return feed + Measures.PITCH * (bit - beforeFeed + (bit < beforeFeed ? 0 : 1));
  }

  /** A row as text, with its highest track on the left and a dot for the feed hole. */
  public String holes(int row) {
    StringBuilder picture = new StringBuilder("|");
    for (int bit = tracks - 1; bit >= 0; bit--) {
      picture.append((row >> bit & 1) == 1 ? 'o' : ' ').append(bit == beforeFeed ? "." : "");
    }
    return picture.append('|').toString();
  }
}
