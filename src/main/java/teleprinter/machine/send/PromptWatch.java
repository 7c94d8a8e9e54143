package teleprinter.machine.send;

import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.ascii.Ascii.NUL;

import teleprinter.ascii.Ascii;
import teleprinter.frame.SymbolQueue;

/**
 * Waits for a host's prompt. The host's echo of a line such as {@code IF A>5} is not mistaken for
 * the prompt.
 */
final class PromptWatch {
  private static final int LONGEST_ECHO = 4096;

  private final String prompt;
  private final SymbolQueue unechoed = new SymbolQueue();
  private final StringBuilder heard = new StringBuilder();
  private boolean hostEchoes;
  private boolean waiting;

  PromptWatch(String prompt) {
    this.prompt = prompt;
  }

  boolean isFor(String other) {
    return prompt.equals(other);
  }

  boolean waiting() {
    return waiting;
  }

  void sent(int code) {
    if (!prompt.isEmpty() && Ascii.isSpacing(code) && unechoed.size() < LONGEST_ECHO) {
      unechoed.add(code);
    }
  }

  void lineEnded() {
    waiting = !prompt.isEmpty();
  }

  void release() {
    waiting = false;
    unechoed.clear();
    heard.setLength(0);
  }

  void received(int code) {
    if (!unechoed.isEmpty()
        && Character.toUpperCase(code) == Character.toUpperCase(unechoed.peek(0))) {
      hostEchoes |= prompt.indexOf(code) < 0;
      if (hostEchoes) {
        unechoed.remove();
        return;
      }
    }
    if (!waiting || code == NUL || code == DEL) {
      return;
    }
    heard.append((char) code);
    if (heard.length() > prompt.length()) {
      heard.deleteCharAt(0);
    }
    if (prompt.contentEquals(heard)) {
      release();
    }
  }
}
