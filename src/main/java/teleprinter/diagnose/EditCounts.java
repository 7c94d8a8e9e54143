package teleprinter.diagnose;

/** The errors of a loopback test by kind, as {@link EditDistance} counts them. */
public record EditCounts(long lost, long extra, long changed) {
  static final EditCounts NONE = new EditCounts(0, 0, 0);

  EditCounts plus(EditCounts other) {
    return new EditCounts(lost + other.lost, extra + other.extra, changed + other.changed);
  }

  public long errors() {
    return lost + extra + changed;
  }
}
