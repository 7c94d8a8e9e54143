package teleprinter.paper;

/**
 * One blow of the typewheel.
 *
 * @param column counted from 0
 * @param raised struck half a line above the line that holds it
 */
public record Strike(int column, char glyph, boolean raised) {
  /** The mark of a character that arrived damaged. */
  public static final char SUBSTITUTE = '␦';

  private static final int RAISED = 1 << 16;
  private static final int COLUMN_SHIFT = 17;

  static int pack(int column, char glyph, boolean raised) {
    return column << COLUMN_SHIFT | (raised ? RAISED : 0) | glyph;
  }

  static Strike unpack(int packed) {
    return new Strike(packed >>> COLUMN_SHIFT, (char) packed, (packed & RAISED) != 0);
  }
}
