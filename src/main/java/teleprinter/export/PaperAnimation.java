package teleprinter.export;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import teleprinter.paper.PaperLine;

/** The paper and the carriage as a GIF. */
public final class PaperAnimation implements Closeable {
  /** How many lines of paper are seen. */
  public static final int LINES = 12;

  private static final double SCALE = 1.25;
  private static final double LINE = 12;
  private static final double SIDE = 40;
  private static final double PRINT_LINE = LINES * LINE;
  private static final double HEIGHT = PRINT_LINE + 44;
  private static final int SHADES = 8;
  private static final Color ROOM = new Color(0x17181B);
  private static final Color PAPER = new Color(0xF8F0D3);
  private static final Color STEEL = new Color(0xA9AEB5);
  private static final Color POINTER = new Color(0xC8281C);

  /** The lines down to the one on the platen, the carriage's column, and the choice of type. */
  public record View(List<PaperLine> lines, int column, boolean teletype) {}

  private final GifWriter gif;
  private final int columns;
  private final BufferedImage picture;

  public PaperAnimation(OutputStream out, int columns) throws IOException {
    this.columns = columns;
    picture =
        new BufferedImage(
            (int) (SCALE * (columns * Typeface.ADVANCE + 2 * SIDE)),
            (int) (SCALE * HEIGHT),
            BufferedImage.TYPE_INT_RGB);
    gif =
        new GifWriter(
            out,
            Stream.of(
                    shades(PAPER, ROOM),
                    shades(STEEL, ROOM),
                    shades(STEEL, PAPER),
                    shades(POINTER, STEEL))
                .flatMapToInt(ramp -> ramp)
                .toArray());
  }

  private static IntStream shades(Color from, Color to) {
    return IntStream.range(0, SHADES)
        .map(
            step ->
                IntStream.of(0, 8, 16)
                    .map(s -> mix(from.getRGB() >> s & 255, to.getRGB() >> s & 255, step) << s)
                    .sum());
  }

  private static int mix(int from, int to, int step) {
    return from + (to - from) * step / (SHADES - 1);
  }

  public void add(View view, int centiseconds) throws IOException {
    try (PngSurface page = new PngSurface(picture, SCALE)) {
      double type = columns * Typeface.ADVANCE;
      page.fill(new Rectangle2D.Double(0, 0, type + 2 * SIDE, HEIGHT), ROOM);
      page.fill(rounded(6, PRINT_LINE - 26, type + 2 * SIDE - 12, 46), STEEL.darker().darker());
      page.fill(new Rectangle2D.Double(SIDE / 2, 0, type + SIDE, PRINT_LINE + 20), PAPER);
      for (int i = 0; i < view.lines().size(); i++) {
        PaperExport.drawLine(
            page,
            view.lines().get(i),
            view.teletype(),
            SIDE,
            PRINT_LINE - (view.lines().size() - 1 - i) * LINE);
      }
      double x = SIDE + (Math.min(view.column(), columns - 1) + 0.5) * Typeface.ADVANCE;
      page.fill(new Rectangle2D.Double(0, PRINT_LINE + 8, type + 2 * SIDE, 7), ROOM);
      page.fill(new Rectangle2D.Double(0, PRINT_LINE + 29, type + 2 * SIDE, 3), STEEL);
      page.fill(rounded(x - 9, PRINT_LINE + 4, 18, 22), STEEL);
      page.fill(rounded(x - 20, PRINT_LINE + 24, 40, 13), STEEL);
      page.fill(new Rectangle2D.Double(x - 1.2, PRINT_LINE + 4, 2.4, 12), POINTER);
    }
    gif.add(picture, centiseconds);
  }

  private static Shape rounded(double x, double y, double width, double height) {
    return new RoundRectangle2D.Double(x, y, width, height, 6, 6);
  }

  @Override
  public void close() throws IOException {
    gif.close();
  }
}
