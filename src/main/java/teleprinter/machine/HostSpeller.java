package teleprinter.machine;

import static teleprinter.ascii.Ascii.BS;
import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.ascii.Ascii.HT;

import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import teleprinter.ascii.Ascii;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.frame.SymbolQueue;
import teleprinter.text.CodeSource;

/**
 * Lays out what a bridged host prints. On a terminal with no BS, the overstrikes of a line are kept
 * for a second pass, until the line ends or the host pauses.
 */
final class HostSpeller implements Speller {
  /** No character: the host has paused, so what is kept back is printed. */
  static final int PAUSE = CodeSource.LINE_END + 1;

  private final Speller terminal;
  private final SymbolQueue laidOut = new SymbolQueue();
  private Device device;
  private boolean binary;

  /** Null until a line has a BS, so that all other text passes exactly and at once. */
  private @Nullable Overprinter overprinter;

  HostSpeller(Speller terminal, Device device) {
    this.terminal = terminal;
    this.device = device;
  }

  void configure(Device newDevice, boolean newBinary) {
    device = newDevice;
    binary = newBinary;
  }

  /** Whether it keeps back what follows this code. */
  boolean keepsBackAfter(int code) {
    return code == BS && !binary && !device.get(Keys.BACKSPACE);
  }

  @Override
  public void put(int key, IntConsumer into) {
    if (overprinter == null && keepsBackAfter(key)) {
      overprinter = new Overprinter(device);
      overprinter.startAt(terminal.column());
    }
    if (overprinter == null) {
      if (key != PAUSE) {
        (binary ? Speller.EXACT : terminal).put(key, into);
      }
      return;
    }
    overprinter.type(key == PAUSE ? CodeSource.END : key, laidOut);
    if (key != BS && key != HT && (key > DEL || !Ascii.isSpacing(key))) {
      overprinter = null;
    }
    while (!laidOut.isEmpty()) {
      terminal.put(laidOut.remove(), into);
    }
  }

  /** The host's text was cut short, and its overstrikes go with it. */
  @Override
  public void dropped() {
    overprinter = null;
  }
}
