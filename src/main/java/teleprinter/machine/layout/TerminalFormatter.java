package teleprinter.machine.layout;

import teleprinter.machine.rules.LineRules;

/** Lays out characters for a physical terminal, and knows where its carriage or cursor is. */
public interface TerminalFormatter extends OutputTranslator {
  static TerminalFormatter of(LineRules rules) {
    return rules.screen
        ? new ScreenFormatter(rules.device)
        : new PaperFormatter(rules.device, rules.cycleTime());
  }

  /** Starts again at the terminal's real column, after symbols were dropped. */
  void restartAt(int column);

  /** Takes the place of the formatter that the terminal had before its settings changed. */
  default void continueFrom(TerminalFormatter before) {
    restartAt(before.column());
  }

  /** Something else moved the carriage: the terminal's own keys in half duplex, or a tape. */
  void carriageMoved(int from, int to);
}
