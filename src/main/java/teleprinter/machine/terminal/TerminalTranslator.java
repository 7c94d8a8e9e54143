package teleprinter.machine.terminal;

import java.util.function.IntConsumer;
import teleprinter.code.Decoder;
import teleprinter.frame.Symbol;
import teleprinter.machine.Effects;
import teleprinter.machine.Motion;
import teleprinter.machine.layout.OutputTranslator;
import teleprinter.machine.layout.TerminalFormatter;
import teleprinter.machine.mechanism.TypingUnit;
import teleprinter.machine.rules.LineRules;
import teleprinter.paper.Paper;

/**
 * Lays out characters for a physical terminal, and keeps a copy on our paper of what the terminal
 * prints.
 */
public final class TerminalTranslator implements OutputTranslator {
  private TerminalFormatter formatter;
  private LineRules rules;
  private Decoder shift;
  private final TypingUnit mirror;
  private final Effects effects;

  /** The copy goes on {@code paper}. */
  public TerminalTranslator(LineRules rules, Paper paper, Effects effects) {
    this.effects = effects;
    this.rules = rules;
    formatter = TerminalFormatter.of(rules);
    mirror = new TypingUnit(rules.device, paper, effects);
    shift = rules.code.decoder();
  }

  public void configure(LineRules changed) {
    if (changed.device.equals(rules.device)) {
      return;
    }
    rules = changed;
    TerminalFormatter before = formatter;
    formatter = TerminalFormatter.of(rules);
    formatter.continueFrom(before);
    mirror.configure(rules.device);
    shift = shift.changedTo(rules.code);
  }

  @Override
  public void put(int key, IntConsumer into) {
    if (key == Symbol.BREAK) {
      into.accept(key);
    } else {
      formatter.put(key, into);
    }
  }

  /**
   * A translator with the same layout and no effects, for measuring text that is not being sent.
   */
  public OutputTranslator onScrap() {
    return new TerminalTranslator(rules, new Paper(), Effects.NONE);
  }

  @Override
  public int column() {
    return formatter.column();
  }

  @Override
  public void dropped() {
    formatter.restartAt(mirror.column());
  }

  public boolean isInFigures() {
    return shift.isInFigures();
  }

  public int printedColumn() {
    return mirror.column();
  }

  /** Copies onto our paper a symbol that this translator made. */
  public void show(int symbol, long now) {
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
  public void showForeign(int symbol, long now) {
    int before = mirror.column();
    show(symbol, now);
    if (mirror.column() != before) {
      formatter.carriageMoved(before, mirror.column());
    }
  }
}
