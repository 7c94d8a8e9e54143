package teleprinter.export;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import teleprinter.failure.BadInput;
import teleprinter.failure.Words;
import teleprinter.tape.Tape;
import teleprinter.tape.TapeSize;
import teleprinter.tape.gauge.Gauge;

/**
 * The cuts that make a tape, at true size, for a craft cutter or a laser. Each strip's holes come
 * before its edge, since a strip that is cut free would move.
 */
public final class TapeOutline {
  public static final int MOST_ROWS = 250_000;

  private static final double BETWEEN_STRIPS = 5;

  /** Takes cuts, in millimetres from the top left. */
  private interface Cutter {
    void circle(double x, double y, double radius) throws IOException;

    void rectangle(double top, double width, double height) throws IOException;
  }

  private final Tape tape;
  private final Gauge gauge;
  private final int stripRows;
  private final int strips;

  /** Throws {@link BadInput}. A strip has at most {@code stripRows} rows. */
  public TapeOutline(Tape tape, Gauge gauge, int stripRows) {
    this.gauge = gauge;
    if (tape.length() > MOST_ROWS || tape.length() == 0) {
      throw new BadInput(
          "an outline holds from 1 to "
              + Words.count(MOST_ROWS, "row")
              + ", and this tape has "
              + tape.length()
              + ". Check the file, or split it.");
    }
    this.tape = tape;
    this.stripRows = Math.min(stripRows, tape.length());
    strips = (tape.length() + this.stripRows - 1) / this.stripRows;
  }

  private double height() {
    return strips * (gauge.width() + BETWEEN_STRIPS) - BETWEEN_STRIPS;
  }

  private void cut(Cutter cutter) throws IOException {
    for (int strip = 0; strip < strips; strip++) {
      double top = strip * (gauge.width() + BETWEEN_STRIPS);
      int rows = Math.min(stripRows, tape.length() - strip * stripRows);
      for (int index = 0; index < rows; index++) {
        double x = (index + 0.5) * TapeSize.PITCH;
        for (Gauge.Hole hole : gauge.holesOf(tape.row(strip * stripRows + index))) {
          cutter.circle(x, top + hole.across(), hole.diameter() / 2);
        }
      }
      cutter.rectangle(top, rows * TapeSize.PITCH, gauge.width());
    }
  }

  static String mm(double length) {
    return Words.number(Math.round(length * 1000) / 1000.0);
  }

  public void writeSvg(OutputStream stream) throws IOException {
    Writer out = new OutputStreamWriter(stream, US_ASCII);
    out.write(
        String.format(
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                + "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$smm\" height=\"%2$smm\""
                + " viewBox=\"0 0 %1$s %2$s\">\n"
                + "<g fill=\"none\" stroke=\"#000\" stroke-width=\"0.05\">\n",
            mm(stripRows * TapeSize.PITCH), mm(height())));
    cut(
        new Cutter() {
          @Override
          public void circle(double x, double y, double radius) throws IOException {
            out.write(
                "<circle cx=\"" + mm(x) + "\" cy=\"" + mm(y) + "\" r=\"" + mm(radius) + "\"/>\n");
          }

          @Override
          public void rectangle(double top, double width, double height) throws IOException {
            out.write(
                "<rect x=\"0\" y=\""
                    + mm(top)
                    + "\" width=\""
                    + mm(width)
                    + "\" height=\""
                    + mm(height)
                    + "\"/>\n");
          }
        });
    out.write("</g>\n</svg>\n");
    out.flush();
  }

  /** Writes DXF release 12, which is widely read. Its y axis runs upward. */
  public void writeDxf(OutputStream stream) throws IOException {
    Writer out = new OutputStreamWriter(stream, US_ASCII);
    out.write(
        pairs(
            "0 SECTION 2 HEADER 9 $ACADVER 1 AC1009 9 $INSUNITS 70 4 0 ENDSEC 0 SECTION 2"
                + " ENTITIES"));
    cut(
        new Cutter() {
          @Override
          public void circle(double x, double y, double radius) throws IOException {
            out.write(
                pairs(
                    "0 CIRCLE 8 HOLES 10 "
                        + mm(x)
                        + " 20 "
                        + mm(height() - y)
                        + " 40 "
                        + mm(radius)));
          }

          @Override
          public void rectangle(double top, double width, double height) throws IOException {
            out.write(pairs("0 POLYLINE 8 EDGE 66 1 70 1 10 0 20 0 30 0"));
            for (double[] corner :
                new double[][] {{0, 0}, {width, 0}, {width, height}, {0, height}}) {
              out.write(
                  pairs(
                      "0 VERTEX 8 EDGE 10 "
                          + mm(corner[0])
                          + " 20 "
                          + mm(height() - top - corner[1])));
            }
            out.write(pairs("0 SEQEND 8 EDGE"));
          }
        });
    out.write(pairs("0 ENDSEC 0 EOF"));
    out.flush();
  }

  /** DXF has a line for each code, and one for its value. */
  private static String pairs(String words) {
    return words.replace(' ', '\n') + "\n";
  }
}
