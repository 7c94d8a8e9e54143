package teleprinter.export;

import static java.util.Objects.requireNonNull;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.jspecify.annotations.Nullable;
import teleprinter.system.Resources;

/** PDF, with the font embedded and the text searchable. */
final class PdfSurface implements Surface {
  private final OutputStream out;
  private final PDDocument document = new PDDocument();
  private final PDFont font;
  private @Nullable PDPageContentStream page;
  private @Nullable PDFont teletype;
  private double pageHeight;

  PdfSurface(OutputStream out) throws IOException {
    this.out = out;
    font =
        PDType0Font.load(document, new ByteArrayInputStream(Resources.read(Resources.TYPE_FONT)));
  }

  @Override
  public void startPage(double width, double height) throws IOException {
    if (page != null) {
      page.close();
    }
    PDPage sheet = new PDPage(new PDRectangle((float) width, (float) height));
    document.addPage(sheet);
    page = new PDPageContentStream(document, sheet);
    pageHeight = height;
  }

  private PDPageContentStream inColour(Color colour) throws IOException {
    requireNonNull(page)
        .setNonStrokingColor(
            colour.getRed() / 255f, colour.getGreen() / 255f, colour.getBlue() / 255f);
    return page;
  }

  @Override
  public void fill(Shape shape, Color colour) throws IOException {
    PDPageContentStream stream = inColour(colour);
    float[] points = new float[6];
    for (PathIterator path = shape.getPathIterator(null, 0.02); !path.isDone(); path.next()) {
      switch (path.currentSegment(points)) {
        case PathIterator.SEG_MOVETO -> stream.moveTo(points[0], (float) pageHeight - points[1]);
        case PathIterator.SEG_LINETO -> stream.lineTo(points[0], (float) pageHeight - points[1]);
        default -> stream.closePath();
      }
    }
    stream.fill();
  }

  /**
   * Drawn as a zero-length stroke with round caps, which is far smaller than a circular path. A
   * tape has many holes.
   */
  @Override
  public void disc(double x, double y, double diameter, Color colour) throws IOException {
    PDPageContentStream stream = requireNonNull(page);
    stream.setStrokingColor(
        colour.getRed() / 255f, colour.getGreen() / 255f, colour.getBlue() / 255f);
    stream.setLineCapStyle(1);
    stream.setLineWidth((float) diameter);
    stream.moveTo((float) x, (float) (pageHeight - y));
    stream.lineTo((float) x, (float) (pageHeight - y));
    stream.stroke();
  }

  @Override
  public void text(String text, double x, double baseline, Color colour) throws IOException {
    // A PDF keeps widths in whole thousandths of an em.
    show(text, font, font.getSpaceWidth(), x, baseline, colour);
  }

  @Override
  public void teletypeText(String text, double x, double baseline, Color colour)
      throws IOException {
    if (teletype == null) {
      teletype = new TeletypePdfFont(document);
    }
    show(text, teletype, TeletypePdfFont.WIDTH, x, baseline, colour);
  }

  private void show(String text, PDFont face, double width, double x, double baseline, Color colour)
      throws IOException {
    PDPageContentStream stream = inColour(colour);
    stream.setStrokingColor(
        colour.getRed() / 255f, colour.getGreen() / 255f, colour.getBlue() / 255f);
    stream.beginText();
    stream.setFont(face, (float) (Typeface.ADVANCE * 1000 / width));
    stream.newLineAtOffset((float) x, (float) (pageHeight - baseline));
    stream.showText(text);
    stream.endText();
  }

  @Override
  public void finish() throws IOException {
    requireNonNull(page).close();
    document.save(out);
  }

  @Override
  public void close() throws IOException {
    document.close();
  }
}
