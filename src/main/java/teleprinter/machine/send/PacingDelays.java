package teleprinter.machine.send;

import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.ascii.Ascii.LF;
import static teleprinter.ascii.Ascii.NUL;
import static teleprinter.frame.Nanos.NEVER;

import teleprinter.machine.Pacing;

/**
 * Applies the delays and the prompt of a {@link Pacing}. They belong to the line and not to a job,
 * so the pause after the last line of one file also holds back the next file.
 *
 * <p>A line end is a CR, an LF or one of each, with any fill that follows. The pause comes after
 * the whole line end. The prompt is listened for from its first character, since a host may answer
 * the CR alone.
 */
final class PacingDelays {
  private PromptWatch prompt = new PromptWatch("");
  private long afterCharacter;
  private long afterLine;
  private boolean inLineEnd;
  private boolean hadReturn;
  private boolean hadFeed;

  /** When this code may go, or NEVER while the prompt has not come. */
  long due(Pacing pacing, int code) {
    if (!inLineEnd || continuesLineEnd(code)) {
      return afterCharacter;
    }
    return prompt.waiting() && prompt.isFor(pacing.prompt()) ? NEVER : afterLine;
  }

  private boolean continuesLineEnd(int code) {
    return code == NUL || code == DEL || (code == CR && !hadReturn) || (code == LF && !hadFeed);
  }

  /**
   * This code is about to be sent. Unless it continues the line end, the pause after that line end
   * is over.
   */
  void passed(int code) {
    inLineEnd &= continuesLineEnd(code);
  }

  /** Returns whether this code began a line end. */
  boolean sent(Pacing pacing, int code, long now, long characterTime) {
    passed(code);
    if (!prompt.isFor(pacing.prompt())) {
      prompt = new PromptWatch(pacing.prompt());
    }
    prompt.sent(code);
    boolean begins = !inLineEnd && (code == CR || code == LF);
    if (begins) {
      prompt.lineEnded();
    }
    hadReturn = code == CR || (hadReturn && !begins);
    hadFeed = code == LF || (hadFeed && !begins);
    inLineEnd |= begins;
    // Counted from now and not from the grid, so that a late character cannot shorten a delay.
    long delay = pacing.characterDelay();
    afterCharacter = delay > 0 ? now + characterTime + delay : 0;
    afterLine =
        pacing.lineDelay() > 0 ? now + characterTime + delay + pacing.lineDelay() : afterCharacter;
    return begins;
  }

  boolean isInLineEnd() {
    return inLineEnd;
  }

  void received(int code) {
    prompt.received(code);
  }

  boolean hasNoPrompt() {
    return prompt.isFor("");
  }

  boolean awaitsPrompt() {
    return prompt.waiting();
  }

  void releasePrompt() {
    prompt.release();
  }

  void clear() {
    releasePrompt();
    afterCharacter = 0;
    afterLine = 0;
  }
}
