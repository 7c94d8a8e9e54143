package teleprinter.export;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Path;
import teleprinter.tape.Tape;
import teleprinter.tape.TapeSize;
import teleprinter.tape.gauge.Gauge;

/** Draws a tape at true size, from left to right with track 1 at the top. */
public final class TapeExport {
  private static final int MOST_ROWS = 250_000;
  private static final int MOST_PNG_ROWS = 15_000;
  private static final int DOTS_PER_INCH = 200;
  private static final double MM = Surface.POINTS_PER_MM;
  private static final Color TAPE = new Color(0xF0E2B0);
  private static final Color HOLE = new Color(0x26262A);

  // In millimetres: a page that fits on both A4 and Letter, on its side.
  private static final double PAGE_WIDTH = 279.4;
  private static final double PAGE_HEIGHT = 210;
  private static final double MARGIN = 12.7;
  private static final double STRIP_PITCH = 37;
  private static final int STRIP_ROWS = 100;
  private static final int STRIPS = 5;

  private TapeExport() {}

  /** One strip as SVG or PNG; pages of strips as PDF. */
  public static void save(Tape tape, Gauge gauge, Picture format, Path file) {
    format.checkSize(tape.length(), MOST_PNG_ROWS, MOST_ROWS, "row");
    format.write(
        file,
        DOTS_PER_INCH,
        surface -> {
          if (format == Picture.PDF) {
            drawPages(surface, tape, gauge);
            return;
          }
          surface.startPage(Math.max(1, tape.length()) * TapeSize.PITCH * MM, gauge.width() * MM);
          drawStrip(surface, tape, gauge, 0, 0);
        });
  }

  private static void drawPages(Surface surface, Tape tape, Gauge gauge) throws IOException {
    for (int first = 0; first == 0 || first < tape.length(); first += STRIP_ROWS) {
      int strip = first / STRIP_ROWS % STRIPS;
      if (strip == 0) {
        surface.startPage(PAGE_WIDTH * MM, PAGE_HEIGHT * MM);
      }
      double top = MARGIN + 5 + strip * STRIP_PITCH;
      surface.text("row " + (first + 1), MARGIN * MM, (top - 1.5) * MM, Color.GRAY);
      drawStrip(
          surface,
          tape.slice(first, Math.min(tape.length(), first + STRIP_ROWS)),
          gauge,
          MARGIN,
          top);
    }
  }

  private static void drawStrip(Surface surface, Tape tape, Gauge gauge, double left, double top)
      throws IOException {
    surface.fill(
        new Rectangle2D.Double(
            left * MM,
            top * MM,
            Math.max(1, tape.length()) * TapeSize.PITCH * MM,
            gauge.width() * MM),
        TAPE);
    for (int index = 0; index < tape.length(); index++) {
      double x = (left + (index + 0.5) * TapeSize.PITCH) * MM;
      for (Gauge.Hole hole : gauge.holesOf(tape.row(index))) {
        surface.disc(x, (top + hole.across()) * MM, hole.diameter() * MM, HOLE);
      }
    }
  }
}
