package teleprinter.machine;

import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.LF;

import teleprinter.ascii.Ascii;
import teleprinter.code.Code;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.paper.Paper;
import teleprinter.text.CodeSource;
import teleprinter.text.Layout;

/** Puts text on paper with no line and no time, so the carriage is never caught on its way. */
public final class TextPrinting {
  private TextPrinting() {}

  /** The layout of a text file for this device's paper. */
  public static Layout layout(Device device, boolean wrapsWords, boolean dropsColours) {
    return new Layout(
        Formatter.width(device), Formatter.tabColumns(device), wrapsWords, dropsColours);
  }

  /** Returns how many characters struck over the last column because the line was full. */
  public static long print(CodeSource text, Device device, Paper paper) {
    TypingUnit typing =
        new TypingUnit(device.with(Keys.CARRIAGE_TRAVEL, false), paper, Effects.NONE);
    int full =
        device.get(Keys.MARGIN) == Keys.Margin.PILE_UP
            ? device.get(Keys.COLUMNS)
            : Integer.MAX_VALUE;
    Code own = Code.of(device);
    long piled = 0;
    for (int code = text.next(); code != CodeSource.END; code = text.next()) {
      piled += Ascii.isGraphic(code) && typing.column() >= full ? 1 : 0;
      if (code == CodeSource.LINE_END) {
        typing.execute(CR, 0);
      }
      typing.execute(
          code == CodeSource.LINE_END ? LF : own.needsStandIn(code) ? own.nearest(code) : code, 0);
    }
    return piled;
  }
}
