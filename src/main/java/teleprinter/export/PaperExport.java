package teleprinter.export;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.failure.BadInput;
import teleprinter.paper.PaperLine;
import teleprinter.paper.PaperText;
import teleprinter.paper.Strike;
import teleprinter.system.OutputFiles;

/** Saves paper as text or as a picture, at ten characters and six lines to the inch. */
public final class PaperExport {
  private static final int MOST_LINES = 200_000;
  private static final int MOST_PNG_LINES = 3_000;
  private static final int DOTS_PER_INCH = 120;
  private static final double LINE = Surface.POINTS_PER_INCH / 6;
  private static final double BASELINE = 9.3;
  private static final double SIDE_MARGIN = 0.65 * Surface.POINTS_PER_INCH;

  /** With three blank lines above and below, these fill eleven inches. */
  private static final int LINES_ON_A_PAGE = 60;

  private static final int MARGIN_LINES = 3;
  private static final Color INK = new Color(20, 20, 28, 225);

  private PaperExport() {}

  /** Throws {@link BadInput} if a picture cannot hold this many lines. */
  public static void checkSize(Picture format, long lines) {
    format.checkSize(lines, MOST_PNG_LINES, MOST_LINES, "line");
  }

  /** The lines down to the last that has ink. */
  public static List<PaperLine> trimmed(List<PaperLine> lines) {
    int count = lines.size();
    while (count > 0 && lines.get(count - 1).isBlank()) {
      count--;
    }
    return lines.subList(0, count);
  }

  /**
   * Saves in the format that the file's name asks for, else as text. Pictures always keep every
   * strike.
   */
  public static void save(List<PaperLine> lines, Device device, Path file, boolean overstrike) {
    Picture format = Picture.of(file).orElse(null);
    if (format == null) {
      OutputFiles.write(file, out -> lines.forEach(new PaperText(out, overstrike)::write));
      return;
    }
    checkSize(format, lines.size());
    int columns =
        Math.max(
            device.get(Keys.COLUMNS),
            lines.stream().mapToInt(line -> line.text().length()).max().orElse(0));
    int form = format == Picture.PDF ? device.get(Keys.FORM_LINES) : 0;
    int perPage =
        form > 0 ? form : format == Picture.PDF ? LINES_ON_A_PAGE : Math.max(1, lines.size());
    format.write(
        file,
        DOTS_PER_INCH,
        surface -> {
          for (int first = 0; first == 0 || first < lines.size(); first += perPage) {
            drawPage(
                surface,
                lines.subList(first, Math.min(lines.size(), first + perPage)),
                columns,
                TeletypeFace.isUsedBy(device),
                perPage,
                form > 0 ? 0 : MARGIN_LINES);
          }
        });
  }

  private static void drawPage(
      Surface surface,
      List<PaperLine> lines,
      int columns,
      boolean teletype,
      int pageLines,
      int marginLines)
      throws IOException {
    double type = columns * Typeface.ADVANCE;
    double width = columns <= 80 ? 8.5 * Surface.POINTS_PER_INCH : type + 2 * SIDE_MARGIN;
    double height = (pageLines + 2 * marginLines) * LINE;
    surface.startPage(width, height);
    surface.fill(new Rectangle2D.Double(0, 0, width, height), Color.WHITE);
    for (int i = 0; i < lines.size(); i++) {
      drawLine(
          surface,
          lines.get(i),
          teletype,
          Math.min(SIDE_MARGIN, (width - type) / 2),
          (marginLines + i) * LINE + BASELINE);
    }
  }

  /** Draws the legible strike at each position as searchable text, and any other strikes on top. */
  static void drawLine(
      Surface surface, PaperLine line, boolean teletype, double left, double baseline)
      throws IOException {
    String legible = line.legibleText();
    char[][] levels = {
      " ".repeat(legible.length()).toCharArray(), " ".repeat(legible.length()).toCharArray()
    };
    BitSet set = new BitSet();
    for (Strike strike : line.visibleStrikes()) {
      int column = strike.column();
      if (!set.get(column)
          && strike.glyph() == legible.charAt(column)
          && strike.glyph() != Strike.SUBSTITUTE) {
        set.set(column);
        levels[strike.raised() ? 1 : 0][column] = strike.glyph();
        continue;
      }
      double x = left + column * Typeface.ADVANCE;
      double y = baseline - (strike.raised() ? LINE / 2 : 0);
      if (teletype && TeletypeFace.has(strike.glyph())) {
        surface.teletypeOverstrike(strike.glyph(), x, y, INK);
      } else {
        surface.overstrike(strike.glyph(), x, y, INK);
      }
    }
    for (int level = 0; level < levels.length; level++) {
      drawText(
          surface,
          new String(levels[level]).stripTrailing(),
          teletype,
          left,
          baseline - level * LINE / 2);
    }
  }

  /** Draws in runs, since a character that the Teletype's face lacks comes from the plain font. */
  private static void drawText(
      Surface surface, String text, boolean teletype, double left, double baseline)
      throws IOException {
    int start = 0;
    while (start < text.length()) {
      boolean inFace = teletype && TeletypeFace.has(text.charAt(start));
      int end = start + 1;
      while (end < text.length() && inFace == (teletype && TeletypeFace.has(text.charAt(end)))) {
        end++;
      }
      double x = left + start * Typeface.ADVANCE;
      if (inFace) {
        surface.teletypeText(text.substring(start, end), x, baseline, INK);
      } else {
        surface.text(text.substring(start, end), x, baseline, INK);
      }
      start = end;
    }
  }
}
