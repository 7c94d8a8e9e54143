package teleprinter.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.HashSet;
import java.util.Set;
import teleprinter.failure.Words;
import teleprinter.paper.Strike;

/** SVG, in millimetres. */
final class SvgSurface implements Surface {
  private final Writer out;
  private final Set<Character> defined = new HashSet<>();

  SvgSurface(OutputStream out) {
    this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
  }

  private static String mm(double points) {
    return TapeOutline.mm(points / POINTS_PER_MM);
  }

  private static String paint(Color colour) {
    return String.format("fill=\"#%06x\"", colour.getRGB() & 0xFFFFFF)
        + (colour.getAlpha() == 255
            ? ""
            : " fill-opacity=\""
                + Words.number((double) Math.round(colour.getAlpha() / 2.55) / 100)
                + "\"");
  }

  @Override
  public void startPage(double width, double height) throws IOException {
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    out.write(
        String.format(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\""
                + " width=\"%1$smm\" height=\"%2$smm\" viewBox=\"0 0 %1$s %2$s\""
                + " font-family=\"DejaVu Sans Mono, monospace\" font-size=\"%3$s\">",
            mm(width), mm(height), mm(Typeface.SIZE)));
    out.write('\n');
  }

  @Override
  public void fill(Shape shape, Color colour) throws IOException {
    path(paint(colour), shape);
  }

  private void path(String attributes, Shape shape) throws IOException {
    out.write("<path " + attributes + " d=\"");
    double[] points = new double[6];
    for (PathIterator path = shape.getPathIterator(null, 0.02); !path.isDone(); path.next()) {
      int kind = path.currentSegment(points);
      out.write(
          kind == PathIterator.SEG_CLOSE
              ? "Z"
              : (kind == PathIterator.SEG_MOVETO ? "M" : "L")
                  + mm(points[0])
                  + " "
                  + mm(points[1]));
    }
    out.write("\"/>\n");
  }

  @Override
  public void disc(double x, double y, double diameter, Color colour) throws IOException {
    out.write(
        "<circle cx=\""
            + mm(x)
            + "\" cy=\""
            + mm(y)
            + "\" r=\""
            + mm(diameter / 2)
            + "\" "
            + paint(colour)
            + "/>\n");
  }

  @Override
  public void text(String text, double x, double baseline, Color colour) throws IOException {
    // textLength keeps the columns aligned in a viewer that substitutes another font.
    out.write(
        "<text xml:space=\"preserve\" x=\""
            + mm(x)
            + "\" y=\""
            + mm(baseline)
            + "\" textLength=\""
            + mm(text.length() * Typeface.ADVANCE)
            + "\" "
            + paint(colour)
            + ">"
            + text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
            + "</text>\n");
  }

  @Override
  public void overstrike(char glyph, double x, double baseline, Color colour) throws IOException {
    if (glyph == Strike.SUBSTITUTE) {
      Surface.super.overstrike(glyph, x, baseline, colour);
    } else {
      text(String.valueOf(glyph), x, baseline, colour);
    }
  }

  /** The text itself is there too, unseen, so that it can be searched and copied. */
  @Override
  public void teletypeText(String text, double x, double baseline, Color colour)
      throws IOException {
    Surface.super.teletypeText(text, x, baseline, colour);
    text(text, x, baseline, new Color(0, true));
  }

  @Override
  public void teletypeOverstrike(char glyph, double x, double baseline, Color colour)
      throws IOException {
    if (glyph == ' ') {
      return;
    }
    if (defined.add(glyph)) {
      out.write("<defs>");
      path("id=\"c" + (int) glyph + "\"", Typeface.teletypeOutline(glyph, 0, 0));
      out.write("</defs>\n");
    }
    out.write(
        "<use xlink:href=\"#c"
            + (int) glyph
            + "\" x=\""
            + mm(x)
            + "\" y=\""
            + mm(baseline)
            + "\" "
            + paint(colour)
            + "/>\n");
  }

  @Override
  public void finish() throws IOException {
    out.write("</svg>\n");
    out.flush();
  }
}
