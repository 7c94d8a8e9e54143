package teleprinter.ui.paper;

/**
 * Where everything on the machine lies, in pixels, for one size of window.
 *
 * @param cell the width of a character
 * @param unit the scale of the mechanism, which does not shrink with a wide carriage
 * @param numberSize the size of the font of the column numbers
 */
public record Platen(
    double width,
    double height,
    int columns,
    double cell,
    double unit,
    Hood hood,
    double numberSize) {
  /** How much room the hood takes from the paper. */
  public enum Hood {
    FULL(9.8, 14.2, 42),
    /** For a small window, or a wide carriage. */
    SLIM(2.6, 7.6, 34),
    /** Under a demonstration's picture, where the column numbers must be read from afar. */
    LOW(2.6, 8.2, 23.5);

    /** The columns of room at each side of the paper. */
    final double ends;

    /** The units from the print line to the foot of the hood. */
    final double depth;

    /** The view is at least this many cells high. */
    final double cells;

    Hood(double ends, double depth, double cells) {
      this.ends = ends;
      this.depth = depth;
      this.cells = cells;
    }

    /** The width of the hood, in characters. */
    public double span(int columns) {
      return Math.max(columns, 40) + 2 * (SIDE_COLUMNS + ends);
    }
  }

  private static final int SIDE_COLUMNS = 4;

  /** At a zoom of 1 the whole hood fits. */
  static Platen fit(double width, double height, int columns, double zoom, Hood hood) {
    double cell = Math.max(1, zoom * Math.min(width / hood.span(columns), height / hood.cells));
    double unit = Math.min(height / Math.max(36, hood.cells), Math.max(cell, zoom * width / 110));
    return new Platen(
        width, height, columns, cell, unit, hood, (hood == Hood.LOW ? 2.4 : 1.15) * unit);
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

  /**
   * The x coordinate that is this many columns outside the paper, on its left (-1) or its right
   * (1).
   */
  double beside(int side, double cells) {
    return paperLeft() + paperWidth() / 2 + side * (paperWidth() / 2 + cells * cell);
  }

  /** The width of what is drawn, which zooming can make more than the window's. */
  public double span() {
    return Math.max(width, paperWidth() + 2 * hood.ends * cell);
  }

  double typeLeft() {
    return Math.floor((span() - columns * cell) / 2);
  }

  public double middleOf(double column) {
    return typeLeft() + (column + 0.5) * cell;
  }

  /** The foot of the line that is being printed. */
  public double printLine() {
    return Math.floor(height - hood.depth * unit);
  }

  /** The y coordinate that is this many units below the print line. */
  double below(double units) {
    return printLine() + units * unit;
  }

  int linesInView() {
    return (int) (printLine() / line()) + 2;
  }
}
