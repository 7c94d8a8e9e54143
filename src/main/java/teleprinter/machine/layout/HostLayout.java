package teleprinter.machine.layout;

import java.util.function.IntConsumer;
import teleprinter.machine.rules.LineRules;
import teleprinter.text.CodeSource;

/**
 * Lays out a bridged host's output for a terminal, and translates the terminal's keys for the host.
 * A character is first admitted to the terminal's queue, and is translated when its turn to be sent
 * comes.
 */
public interface HostLayout extends OutputTranslator {
  /**
   * A marker in the queue. It says that the host has paused, so any output that was kept back must
   * now be sent.
   */
  int PAUSE = CodeSource.LINE_END + 1;

  /**
   * Queues a character from the host. Returns whether some output may now be kept back until a
   * {@link #PAUSE}.
   */
  boolean admit(int symbol, int code, IntConsumer queue);

  /** An interrupt has dropped this character before it was admitted. */
  default void skip(int code) {}

  /** An interrupt has cut the host's output, and what comes next starts afresh. */
  default void restart() {}

  /** Gives the codes that the host is sent for a key. */
  void translateKey(int symbol, int code, IntConsumer toHost);

  /**
   * {@code rules} are those of the terminal's line, and {@code ofOutput} those of its host's
   * output.
   */
  static HostLayout of(LineRules rules, LineRules ofOutput, OutputTranslator terminal) {
    return rules.screen && !rules.binary
        ? new ScreenLayout(terminal, ofOutput)
        : new PaperLayout(terminal, rules);
  }
}
