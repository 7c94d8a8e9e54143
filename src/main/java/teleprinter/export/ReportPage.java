package teleprinter.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import teleprinter.failure.Words;
import teleprinter.system.OutputFiles;

/** A loopback report as one page of text and plots. */
public final class ReportPage {
  private static final int COLUMNS = 76;
  private static final double MARGIN = 32;
  private static final double LINE = 14;
  private static final double PLOT = 84;
  private static final double AXIS = 12 * Typeface.ADVANCE;
  private static final Color INK = new Color(20, 20, 28);
  private static final Color RULE = new Color(190, 190, 196);
  private static final Color BAR = new Color(52, 101, 164);

  private ReportPage() {}

  /** A file whose name is not that of a picture gets the text alone, in lines that fit a forum. */
  public static void save(Path file, List<String> text, List<Plot> plots) {
    List<String> lines = text.stream().flatMap(line -> wrap(line).stream()).toList();
    Picture format = Picture.of(file).orElse(null);
    if (format == null) {
      OutputFiles.write(file, out -> out.write((String.join("\n", lines) + "\n").getBytes(UTF_8)));
      return;
    }
    double width = 2 * MARGIN + COLUMNS * Typeface.ADVANCE;
    double height = 2 * MARGIN + lines.size() * LINE + plots.size() * (PLOT + 4 * LINE);
    format.write(
        file,
        120,
        page -> {
          page.startPage(width, height);
          page.fill(new Rectangle2D.Double(0, 0, width + 1, height + 1), Color.WHITE);
          double y = MARGIN;
          for (String line : lines) {
            y += LINE;
            if (!line.isEmpty()) {
              page.text(line, MARGIN, y, INK);
            }
          }
          for (Plot plot : plots) {
            draw(page, plot, y + 2 * LINE, width - 2 * MARGIN - AXIS);
            y += PLOT + 4 * LINE;
          }
        });
  }

  private static void draw(Surface page, Plot plot, double y, double width) throws IOException {
    double left = MARGIN + AXIS;
    double top = y + LINE / 2;
    double floor = top + PLOT;
    page.text(plot.title(), left, y, INK);
    page.fill(new Rectangle2D.Double(left, top, width, 0.4), RULE);
    double step = width / plot.values().size();
    for (int i = 0; i < plot.values().size(); i++) {
      double value = plot.values().get(i);
      double tall = value == 0 ? 0 : Math.max(1, PLOT * value / plot.top());
      page.fill(new Rectangle2D.Double(left + i * step, floor - tall, step * 0.85, tall), BAR);
    }
    page.fill(new Rectangle2D.Double(left, floor, width, 0.7), INK);
    endAt(page, plot.topLabel(), left - 6, top + 4);
    endAt(page, "0", left - 6, floor + 4);
    endAt(page, plot.endLabel(), left + width, floor + LINE);
  }

  private static void endAt(Surface page, String text, double right, double baseline)
      throws IOException {
    page.text(text, right - text.length() * Typeface.ADVANCE, baseline, INK);
  }

  private static List<String> wrap(String line) {
    // Keep to Latin characters, since PDFBox refuses any that the bundled font lacks.
    String rest = Words.inert(line).replaceAll("[^ -~¡-ſ]", "?");
    List<String> lines = new ArrayList<>();
    while (rest.length() > COLUMNS) {
      int space = rest.lastIndexOf(' ', COLUMNS);
      int end = space > 2 ? space : COLUMNS;
      lines.add(rest.substring(0, end));
      rest = "  " + rest.substring(end).strip();
    }
    lines.add(rest);
    return lines;
  }
}
