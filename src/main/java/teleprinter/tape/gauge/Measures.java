package teleprinter.tape.gauge;

/** The measures of tape in millimetres; the width and the feed track are those of eight tracks. */
public final class Measures {
  public static final double WIDTH = 25.4;
  public static final double PITCH = 2.54;
  public static final double DATA_HOLE = 1.83;
  public static final double FEED_HOLE = 1.17;
  public static final double FEED_TRACK = 9.96;

  private Measures() {}
}
