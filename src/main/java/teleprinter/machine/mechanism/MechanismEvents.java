package teleprinter.machine.mechanism;

/** Is told what the printing mechanism does, so that it can be shown and heard. */
public interface MechanismEvents {
  /** A glyph was struck at a column, counted from 0. */
  void struck(int column, char glyph);

  /** The first {@code count} glyphs were struck side by side, starting at a column. */
  void struckAll(int column, char[] glyphs, int count);

  /** The paper moved up by this many half lines, or down if the number is negative. */
  void fed(int halfLines);

  void carriageReturned();

  void bellRang();

  /** A BREAK made the mechanism run without printing. */
  void chattered();
}
