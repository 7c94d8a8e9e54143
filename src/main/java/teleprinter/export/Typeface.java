package teleprinter.export;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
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
  private static final Map<Character, Shape> TELETYPE_OUTLINES = new HashMap<>();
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

  /** The same for a character of the {@link TeletypeFace}, filled by the non-zero rule. */
  static synchronized Shape teletypeOutline(char glyph, double x, double baseline) {
    return AffineTransform.getTranslateInstance(x, baseline)
        .createTransformedShape(TELETYPE_OUTLINES.computeIfAbsent(glyph, Typeface::stroked));
  }

  private static Shape stroked(char glyph) {
    Path2D ink = new Path2D.Double(Path2D.WIND_NON_ZERO);
    for (TeletypeFace.Stroke stroke : TeletypeFace.strokes(glyph)) {
      List<Double> points = stroke.points();
      Path2D middle = new Path2D.Double();
      middle.moveTo(points.get(0) * ADVANCE, points.get(1) * ADVANCE);
      for (int i = 2; i < points.size(); i += 2) {
        middle.lineTo(points.get(i) * ADVANCE, points.get(i + 1) * ADVANCE);
      }
      BasicStroke pen =
          new BasicStroke(
              (float) (stroke.width() * ADVANCE), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
      ink.append(pen.createStrokedShape(middle), false);
    }
    return ink;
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
