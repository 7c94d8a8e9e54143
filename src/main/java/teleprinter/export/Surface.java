package teleprinter.export;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.io.Closeable;
import java.io.IOException;

/** Pages that can be drawn on, in points from the top left. Each format has one. */
interface Surface extends Closeable {
  double POINTS_PER_INCH = 72;
  double POINTS_PER_MM = POINTS_PER_INCH / 25.4;

  /** Only a PDF can have more than one page. */
  void startPage(double width, double height) throws IOException;

  void fill(Shape shape, Color colour) throws IOException;

  default void disc(double x, double y, double diameter, Color colour) throws IOException {
    fill(new Ellipse2D.Double(x - diameter / 2, y - diameter / 2, diameter, diameter), colour);
  }

  /** A run of type at ten characters to the inch. */
  default void text(String text, double x, double baseline, Color colour) throws IOException {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) != ' ') {
        fill(Typeface.outline(text.charAt(i), x + i * Typeface.ADVANCE, baseline), colour);
      }
    }
  }

  /** Type that lies over other type, and that a search should not find. */
  default void overstrike(char glyph, double x, double baseline, Color colour) throws IOException {
    fill(Typeface.outline(glyph, x, baseline), colour);
  }

  /** As {@link #text}, for characters that the {@link TeletypeFace} has. */
  default void teletypeText(String text, double x, double baseline, Color colour)
      throws IOException {
    for (int i = 0; i < text.length(); i++) {
      teletypeOverstrike(text.charAt(i), x + i * Typeface.ADVANCE, baseline, colour);
    }
  }

  default void teletypeOverstrike(char glyph, double x, double baseline, Color colour)
      throws IOException {
    fill(Typeface.teletypeOutline(glyph, x, baseline), colour);
  }

  /** Writes what is still to be written. */
  void finish() throws IOException;

  @Override
  default void close() throws IOException {}
}
