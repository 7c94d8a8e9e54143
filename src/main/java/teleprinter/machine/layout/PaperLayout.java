package teleprinter.machine.layout;

import static teleprinter.ascii.Ascii.BS;
import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.ascii.Ascii.HT;

import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import teleprinter.ascii.Ascii;
import teleprinter.code.KeyMeanings;
import teleprinter.device.Keys;
import teleprinter.frame.SymbolQueue;
import teleprinter.machine.rules.LineRules;
import teleprinter.text.CodeSource;

/**
 * Lays out a bridged host's output for paper. On a terminal with no BS, the overstrikes of a line
 * are kept for a second pass, until the line ends or the host pauses.
 */
final class PaperLayout implements HostLayout {

  private final OutputTranslator terminal;
  private final SymbolQueue laidOut = new SymbolQueue();
  private final LineRules rules;
  private final CrLfFilter lineEnds = new CrLfFilter();
  private final KeyMeanings keys;

  /** Null until a line has a BS, so that all other text passes exactly and at once. */
  private @Nullable Overprinter overprinter;

  PaperLayout(OutputTranslator terminal, LineRules rules) {
    this.terminal = terminal;
    this.rules = rules;
    keys = KeyMeanings.of(rules.device);
  }

  @Override
  public boolean admit(int symbol, int code, IntConsumer queue) {
    if (rules.device.get(Keys.RECEIVED_CR) != Keys.ReceivedCr.NEWLINE) {
      queue.accept(code);
    } else if (!lineEnds.isSpent(code)) {
      queue.accept(code == CR ? CodeSource.LINE_END : code);
    }
    return keepsBackAfter(code);
  }

  @Override
  public void translateKey(int symbol, int code, IntConsumer toHost) {
    keys.put(code, toHost);
  }

  /** Whether this code starts an overstrike that must be kept for a second pass. */
  private boolean keepsBackAfter(int code) {
    return code == BS && !rules.binary && !rules.device.get(Keys.BACKSPACE);
  }

  @Override
  public void put(int key, IntConsumer into) {
    if (overprinter == null && keepsBackAfter(key)) {
      overprinter = new Overprinter(rules.device);
      overprinter.startAt(terminal.column());
    }
    if (overprinter == null) {
      if (key != PAUSE) {
        (rules.binary ? OutputTranslator.EXACT : terminal).put(key, into);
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

  /** The host's text was cut short, so its held overstrikes are discarded too. */
  @Override
  public void dropped() {
    overprinter = null;
  }
}
