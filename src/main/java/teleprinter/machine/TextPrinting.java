package teleprinter.machine;

import java.util.function.Consumer;
import teleprinter.ascii.Ascii;
import teleprinter.code.Code;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.machine.layout.PaperFormatter;
import teleprinter.machine.mechanism.TypingUnit;
import teleprinter.paper.Paper;
import teleprinter.text.CodeSource;
import teleprinter.text.Layout;

/**
 * Prints text on paper directly. No time passes, so no character is struck while the carriage
 * returns.
 */
public final class TextPrinting {
  private TextPrinting() {}

  /** The layout of a text file for this device's paper. */
  public static Layout layout(Device device, boolean wrapsWords, boolean dropsColours) {
    return new Layout(
        PaperFormatter.width(device), PaperFormatter.tabColumns(device), wrapsWords, dropsColours);
  }

  /** Returns how many characters struck over the last column because the line was full. */
  public static long print(CodeSource text, Device device, Paper paper) {
    return print(text, device, paper, warning -> {});
  }

  /** The same, with one warning if the device's code lacks a character. */
  public static long print(CodeSource text, Device device, Paper paper, Consumer<String> warnings) {
    TypingUnit typing =
        new TypingUnit(device.with(Keys.CARRIAGE_TRAVEL, false), paper, Effects.NONE);
    int full =
        device.get(Keys.MARGIN) == Keys.Margin.PILE_UP
            ? device.get(Keys.COLUMNS)
            : Integer.MAX_VALUE;
    Code own = Code.of(device);
    long piled = 0;
    boolean warned = false;
    for (int code = text.next(); code != CodeSource.END; code = text.next()) {
      piled += Ascii.isGraphic(code) && typing.column() >= full ? 1 : 0;
      if (code == CodeSource.LINE_END) {
        own.lineEnd().forEach(part -> typing.execute(part, 0));
      } else if (own.needsStandIn(code)) {
        if (!warned) {
          warnings.accept(own.standInWarning(code));
        }
        warned = true;
        typing.execute(own.nearest(code), 0);
      } else {
        typing.execute(code, 0);
      }
    }
    return piled;
  }
}
