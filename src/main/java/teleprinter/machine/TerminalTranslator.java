package teleprinter.machine;

import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import teleprinter.code.Code;
import teleprinter.code.Decoder;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.frame.Frame;
import teleprinter.frame.Symbol;
import teleprinter.frame.SymbolQueue;
import teleprinter.machine.layout.OutputTranslator;
import teleprinter.machine.layout.ScreenFormatter;
import teleprinter.machine.layout.TerminalFormatter;
import teleprinter.machine.mechanism.TypingUnit;
import teleprinter.paper.Paper;

/**
 * Lays out characters for a physical terminal, and keeps a copy on our paper of what the terminal
 * prints.
 */
final class TerminalTranslator implements OutputTranslator {
  private final SymbolQueue laidOut = new SymbolQueue();
  private TerminalFormatter formatter;

  /** Takes the place of {@link #formatter} for a video terminal. */
  private @Nullable ScreenFormatter screen;

  private Device device;
  private long cycle;
  private Frame frame;
  private Decoder shift;
  private final TypingUnit mirror;
  private final Effects effects;

  /** {@code cycle} is the least time between characters at the terminal. */
  TerminalTranslator(Device device, long cycle, Paper paper, Effects effects) {
    this.effects = effects;
    this.device = device;
    this.cycle = cycle;
    formatter = new TerminalFormatter(device, cycle, laidOut);
    frame = device.get(Keys.FRAME);
    mirror = new TypingUnit(device, paper, new EffectsAdapter(effects));
    shift = Code.of(device).decoder();
    restartScreen();
  }

  private void restartScreen() {
    screen = device.get(Keys.SCREEN) ? new ScreenFormatter(device, mirror.column()) : null;
  }

  void configure(Device newDevice, long newCycle) {
    device = newDevice;
    cycle = newCycle;
    formatter = formatter.changedTo(device, cycle);
    frame = device.get(Keys.FRAME);
    mirror.configure(device);
    shift = shift.changedTo(Code.of(device));
    restartScreen();
  }

  @Override
  public void put(int key, IntConsumer into) {
    if (key == Symbol.BREAK) {
      into.accept(key);
      return;
    }
    if (screen != null) {
      screen.put(key, into);
      return;
    }
    formatter.put(key);
    while (!laidOut.isEmpty()) {
      into.accept(frame.encode(laidOut.remove()));
    }
  }

  /**
   * A translator with the same layout and no effects, for measuring text that is not being sent.
   */
  OutputTranslator onScrap() {
    return new TerminalTranslator(device, cycle, new Paper(), Effects.NONE);
  }

  @Override
  public int column() {
    return screen != null ? screen.column() : formatter.column();
  }

  @Override
  public void dropped() {
    formatter.restartAt(mirror.column());
    restartScreen();
  }

  boolean isInFigures() {
    return shift.isInFigures();
  }

  int printedColumn() {
    return mirror.column();
  }

  /** Copies onto our paper a symbol that this translator made. */
  void show(int symbol, long now) {
    effects.copied(symbol, now);
    if (symbol == Symbol.BREAK) {
      effects.moved(Motion.CHATTER);
    } else {
      mirror.execute(shift.read(symbol), now);
    }
  }

  /**
   * Copies onto our paper a symbol that this translator did not make: a row of tape, or the
   * terminal's own key.
   */
  void showForeign(int symbol, long now) {
    int before = mirror.column();
    show(symbol, now);
    if (mirror.column() != before) {
      formatter.carriageIsAt(mirror.column());
    }
  }
}
