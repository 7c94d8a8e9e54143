package teleprinter.machine;

import static teleprinter.ascii.Ascii.BS;
import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.FF;
import static teleprinter.ascii.Ascii.HT;
import static teleprinter.ascii.Ascii.LF;
import static teleprinter.ascii.Ascii.SP;
import static teleprinter.ascii.Ascii.VT;

import java.util.ArrayList;
import java.util.List;
import teleprinter.ascii.Ascii;
import teleprinter.device.Device;
import teleprinter.frame.SymbolQueue;
import teleprinter.text.CodeSource;

/**
 * For a terminal with no BS: gathers a line's overstrikes, so that they cost a pass each and not a
 * return each.
 */
final class Overprinter implements TextFeed.Typist {
  private static final int MOST_PASSES = 64;

  private final Device device;
  private final List<StringBuilder> passes = new ArrayList<>();
  private int column;

  Overprinter(Device device) {
    this.device = device;
  }

  @Override
  public void type(int code, SymbolQueue into) {
    if (code == BS) {
      column = Math.max(0, column - 1);
    } else if (code == HT) {
      column = Formatter.nextTab(device, column);
    } else if (Ascii.isSpacing(code)) {
      strike(code, into);
    } else if (code == CR || code == CodeSource.LINE_END) {
      endLine(code, into);
    } else if (code == CodeSource.END) {
      flush(into, true);
      column = 0;
    }
    // A bell or a fill moves nothing, so it need not wait for the line.
    else if (code != LF && code != VT && code != FF) {
      into.add(code);
    } else {
      flush(into, true);
      into.add(code);
      column = 0;
    }
  }

  private void strike(int code, SymbolQueue into) {
    if (column >= Formatter.width(device)) {
      endLine(CodeSource.LINE_END, into);
    }
    if (passes.size() == MOST_PASSES) {
      flush(into, false);
      into.add(CR);
    }
    if (code != SP) {
      StringBuilder pass = passWithRoom();
      while (pass.length() <= column) {
        pass.append(' ');
      }
      pass.setCharAt(column, (char) code);
    }
    column++;
  }

  private StringBuilder passWithRoom() {
    for (StringBuilder pass : passes) {
      if (pass.length() <= column || pass.charAt(column) == ' ') {
        return pass;
      }
    }
    passes.add(new StringBuilder());
    return passes.get(passes.size() - 1);
  }

  private void endLine(int ending, SymbolQueue into) {
    flush(into, false);
    into.add(ending);
    column = 0;
  }

  /**
   * With {@code inPlace}, the carriage is left at the active position, because the line goes on.
   */
  private void flush(SymbolQueue into, boolean inPlace) {
    int carriage = 0;
    for (StringBuilder pass : passes) {
      if (carriage > 0) {
        into.add(CR);
      }
      pass.chars().forEach(into::add);
      carriage = pass.length();
    }
    passes.clear();
    for (; inPlace && carriage != column; carriage += carriage < column ? 1 : -1) {
      into.add(carriage < column ? SP : BS);
    }
  }
}
