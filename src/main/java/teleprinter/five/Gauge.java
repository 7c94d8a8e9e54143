package teleprinter.five;

import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.tape.TapeSize;

/** The two widths of tape. Measures are in millimetres, from the edge that has track 1. */
public enum Gauge {
  EIGHT(8, 3, TapeSize.WIDTH, TapeSize.FEED_TRACK),
  /** Its feed holes are as far from its three-track edge as those of the wider tape are. */
  FIVE(5, 2, 17.46, 17.46 - TapeSize.FEED_TRACK);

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

  public static Gauge of(Device device) {
    return device.get(Keys.FRAME).isFiveLevel() ? FIVE : EIGHT;
  }

  public int tracks() {
    return tracks;
  }

  public double width() {
    return width;
  }

  public double feed() {
    return feed;
  }

  /** Where the track for a bit is, counted from 0. */
  public double track(int bit) {
    return feed + TapeSize.PITCH * (bit - beforeFeed + (bit < beforeFeed ? 0 : 1));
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
