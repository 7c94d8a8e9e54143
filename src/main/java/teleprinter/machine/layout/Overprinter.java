package teleprinter.machine.layout;

import static teleprinter.ascii.Ascii.BS;
import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.HT;
import static teleprinter.ascii.Ascii.SP;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import teleprinter.ascii.Ascii;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.frame.SymbolQueue;
import teleprinter.text.CodeSource;

/**
 * Gathers the overstrikes of a line for a terminal that has no BS. They are then printed in a few
 * extra passes, and not with a carriage return for each. Any control character flushes them, so
 * that the control keeps its place in the text.
 */
public final class Overprinter {
  private static final int MOST_PASSES = 64;

  private final Device device;
  private final List<StringBuilder> passes = new ArrayList<>();

  /** The column that the text has reached. */
  private int column;

  /** The column in which the codes put out so far leave the carriage. */
  private int carriage;

  Overprinter(Device device) {
    this.device = device;
  }

  /** Null for a terminal that has BS, or a screen. */
  public static @Nullable Overprinter of(Device device) {
    return device.get(Keys.BACKSPACE) || device.get(Keys.SCREEN) ? null : new Overprinter(device);
  }

  public void startAt(int start) {
    column = start;
    carriage = start;
  }

  public boolean holdsNoInk() {
    return passes.isEmpty();
  }

  /**
   * Takes the next code of the text. {@link CodeSource#END} flushes the overstrikes that are held.
   */
  public void type(int code, SymbolQueue into) {
    if (code == BS) {
      column = Math.max(0, column - 1);
    } else if (code == HT) {
      column = PaperFormatter.nextTab(device, column);
    } else if (Ascii.isSpacing(code)) {
      strike(code, into);
    } else if (code == CR || code == CodeSource.LINE_END) {
      endLine(code, into);
    } else {
      flush(into);
      moveTo(column, into);
      if (code != CodeSource.END) {
        into.add(code);
      }
      if (PaperFormatter.returnsCarriage(device, code, column)) {
        startAt(0);
      }
    }
  }

  private void strike(int code, SymbolQueue into) {
    if (column >= PaperFormatter.width(device)) {
      endLine(CodeSource.LINE_END, into);
    }
    if (passes.size() == MOST_PASSES) {
      flush(into);
    }
    if (code != SP && column >= carriage) {
      print(column, code, into);
    } else if (code != SP) {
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
    flush(into);
    into.add(ending);
    startAt(0);
  }

  private void flush(SymbolQueue into) {
    for (StringBuilder pass : passes) {
      for (int place = 0; place < pass.length(); place++) {
        if (pass.charAt(place) != ' ') {
          print(place, pass.charAt(place), into);
        }
      }
    }
    passes.clear();
  }

  private void print(int place, int code, SymbolQueue into) {
    moveTo(place, into);
    into.add(code);
    carriage++;
  }

  /** The formatter turns a run of BS into one return and spaces. */
  private void moveTo(int place, SymbolQueue into) {
    for (; carriage != place; carriage += carriage < place ? 1 : -1) {
      into.add(carriage < place ? SP : BS);
    }
  }
}
