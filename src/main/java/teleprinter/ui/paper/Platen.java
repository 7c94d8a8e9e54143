package teleprinter.ui.paper;

/**
 * Where everything on the machine lies, in pixels, for one size of window.
 *
 * @param cell the width of a character
 * @param unit the scale of the mechanism, which does not shrink with a wide carriage
 * @param ends the columns of room at each side of the paper
 * @param numberSize the size of the font of the column numbers
 */
public record Platen(
    double width,
    double height,
    int columns,
    double cell,
    double unit,
    int ends,
    double numberSize) {
  private static final int SIDE_COLUMNS = 5;
  private static final int END_COLUMNS = 6;

  /**
   * At a zoom of 1 the whole platen fits, with at least fourteen lines above it. For a
   * demonstration the print and the column numbers are larger, and six lines are enough.
   */
  static Platen fit(double width, double height, int columns, double zoom, boolean large) {
    int ends = large ? 2 : END_COLUMNS;
    double cell =
        Math.max(
            1,
            zoom
                * Math.min(
                    width / (Math.max(columns, 40) + 2 * (SIDE_COLUMNS + ends)),
                    height / (large ? 15 : 34)));
    double unit = Math.min(height / (large ? 25 : 30), Math.max(cell, zoom * width / 110));
    return new Platen(width, height, columns, cell, unit, ends, (large ? 2 : 1.15) * unit);
  }

  /** Ten characters and six lines make an inch. */
  public double line() {
    return Math.rint(cell * 10 / 6);
  }

  double paperWidth() {
    return (columns + 2 * SIDE_COLUMNS) * cell;
  }

  double paperLeft() {
    return typeLeft() - SIDE_COLUMNS * cell;
  }

  /** The width of what is drawn, which zooming can make more than the window's. */
  public double span() {
    return Math.max(width, paperWidth() + 2 * ends * cell);
  }

  double typeLeft() {
    return Math.floor((span() - columns * cell) / 2);
  }

  public double middleOf(double column) {
    return typeLeft() + (column + 0.5) * cell;
  }

  /** The foot of the line that is being printed. */
  public double printLine() {
    return Math.floor(height - 8.6 * unit);
  }

  /** The y coordinate that is this many units below the print line. */
  double below(double units) {
    return printLine() + units * unit;
  }

  int linesInView() {
    return (int) (printLine() / line()) + 2;
  }
}
