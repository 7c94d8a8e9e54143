package teleprinter.export;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static teleprinter.ascii.Ascii.SP;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType3Font;
import org.apache.pdfbox.util.Matrix;

/** The {@link TeletypeFace} as a Type 3 font, so that a PDF's print stays searchable text. */
final class TeletypePdfFont extends PDType3Font {
  /** The width of every character, in thousandths of the font's size. */
  static final int WIDTH = 600;

  private static final int OVERHANG = 20;
  private static final int LOWEST = -100;
  private static final int HIGHEST = 700;
  private static final List<Character> CHARACTERS = TeletypeFace.characters();

  TeletypePdfFont(PDDocument document) throws IOException {
    super(describe(document));
  }

  /** Codes run on from the space, so that those of ASCII are their own. */
  @Override
  protected byte[] encode(int unicode) {
    return new byte[] {(byte) (SP + CHARACTERS.indexOf((char) unicode))};
  }

  private static COSDictionary describe(PDDocument document) throws IOException {
    COSDictionary drawings = new COSDictionary();
    COSArray names = new COSArray(List.of(COSInteger.get(SP)));
    for (char glyph : CHARACTERS) {
      // Readers find the text from names of this form.
      COSName name = COSName.getPDFName(String.format("uni%04X", (int) glyph));
      names.add(name);
      COSStream drawing = document.getDocument().createCOSStream();
      try (OutputStream out = drawing.createOutputStream(COSName.FLATE_DECODE)) {
        out.write(operators(glyph).getBytes(US_ASCII));
      }
      drawings.setItem(name, drawing);
    }
    COSDictionary encoding = new COSDictionary();
    encoding.setItem(COSName.DIFFERENCES, names);

    COSDictionary font = new COSDictionary();
    font.setItem(COSName.TYPE, COSName.FONT);
    font.setItem(COSName.SUBTYPE, COSName.TYPE3);
    font.setName(COSName.NAME, "Teletype");
    font.setItem(
        COSName.FONT_BBOX,
        new PDRectangle(-OVERHANG, LOWEST, WIDTH + 2 * OVERHANG, HIGHEST - LOWEST));
    font.setItem(COSName.FONT_MATRIX, Matrix.getScaleInstance(0.001f, 0.001f).toCOSArray());
    font.setItem(COSName.ENCODING, encoding);
    font.setItem(COSName.CHAR_PROCS, drawings);
    font.setInt(COSName.FIRST_CHAR, SP);
    font.setInt(COSName.LAST_CHAR, SP + CHARACTERS.size() - 1);
    font.setItem(
        COSName.WIDTHS, COSArray.ofCOSIntegers(Collections.nCopies(CHARACTERS.size(), WIDTH)));
    return font;
  }

  private static String operators(char glyph) {
    StringBuilder text =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                "%d 0 %d %d %d %d d1 1 J 1 j ",
                WIDTH,
                -OVERHANG,
                LOWEST,
                WIDTH + OVERHANG,
                HIGHEST));
    for (TeletypeFace.Stroke stroke : TeletypeFace.strokes(glyph)) {
      text.append(Math.round(stroke.width() * WIDTH)).append(" w\n");
      for (int i = 0; i < stroke.points().size(); i += 2) {
        text.append(Math.round(stroke.points().get(i) * WIDTH))
            .append(' ')
            .append(Math.round(-stroke.points().get(i + 1) * WIDTH))
            .append(i == 0 ? " m\n" : " l\n");
      }
      text.append("S\n");
    }
    return text.toString();
  }
}
