package teleprinter.export;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.jspecify.annotations.Nullable;
import teleprinter.paper.Strike;
import teleprinter.system.Resources;

/**
 * Glyph outlines from the bundled font. Java's own text drawing would need the system's font
 * libraries.
 */
final class Typeface {
  static final double ADVANCE = Surface.POINTS_PER_INCH / 10;

  /** The size at which this face, whose characters are 1233/2048 em wide, has that advance. */
  static final double SIZE = ADVANCE * 2048 / 1233;

  private static final Map<Character, Shape> OUTLINES = new HashMap<>();
  private static @Nullable TrueTypeFont font;

  private Typeface() {}

  static synchronized Shape outline(char glyph, double x, double baseline) throws IOException {
    Shape shape = OUTLINES.get(glyph);
    if (shape == null) {
      shape = load(glyph);
      OUTLINES.put(glyph, shape);
    }
    return AffineTransform.getTranslateInstance(x, baseline).createTransformedShape(shape);
  }

  private static Shape load(char glyph) throws IOException {
    if (font == null) {
      font = new TTFParser().parse(new RandomAccessReadBuffer(Resources.read(Resources.TYPE_FONT)));
    }
    // The font lacks ␦, so draw a mirrored question mark.
    boolean mirrored = glyph == Strike.SUBSTITUTE;
    double scale = SIZE / font.getUnitsPerEm();
    return new AffineTransform(mirrored ? -scale : scale, 0, 0, -scale, mirrored ? ADVANCE : 0, 0)
        .createTransformedShape(
            font.getGlyph()
                .getGlyph(font.getUnicodeCmapLookup().getGlyphId(mirrored ? '?' : glyph))
                .getPath());
  }
}
