package teleprinter.frame;

/** Every time and duration in the program is a count of nanoseconds. */
public final class Nanos {
  public static final long MILLISECOND = 1_000_000;
  public static final long SECOND = 1_000_000_000;

  /** The deadline that means that nothing is scheduled. */
  public static final long NEVER = Long.MAX_VALUE;

  private Nanos() {}

  /** The time for one event at this many a second. */
  public static long period(double perSecond) {
    return Math.round(SECOND / perSecond);
  }
}
