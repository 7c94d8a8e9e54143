package teleprinter.machine;

import teleprinter.frame.Symbol;

/** Sends a control that makes the terminal talk, and takes what comes until it falls silent. */
abstract class Listening implements Errand {
  private final int opening;
  private final int closing;
  private final long firstWait;
  private final long silence;
  private Stage stage = Stage.ASKING;
  private long deadline;

  private enum Stage {
    ASKING,
    LISTENING,
    CLOSING,
    DONE
  }

  /** {@code closing} is sent at the end, unless it is -1. */
  Listening(int opening, int closing, long firstWait, long silence) {
    this.opening = opening;
    this.closing = closing;
    this.firstWait = firstWait;
    this.silence = silence;
  }

  abstract void heard(int symbol);

  abstract void ended();

  @Override
  public long due() {
    return deadline;
  }

  @Override
  public int step(long now) {
    if (stage == Stage.ASKING) {
      stage = Stage.LISTENING;
      deadline = now + firstWait;
      return opening;
    }
    if (stage == Stage.LISTENING && closing >= 0) {
      // A reader overruns its DC3, and those rows belong to the tape.
      stage = Stage.CLOSING;
      deadline = now + silence / 3;
      return closing;
    }
    stage = Stage.DONE;
    ended();
    return -1;
  }

  @Override
  public boolean isDone() {
    return stage == Stage.DONE;
  }

  @Override
  public boolean received(int symbol, long now) {
    if (symbol == Symbol.BREAK) {
      return true;
    }
    heard(symbol);
    // A reader with no DC3 may go on, and is heard to its end.
    if (stage != Stage.ASKING && deadline != 0) {
      deadline = now + silence;
    }
    return true;
  }

  @Override
  public void cancel() {
    if (stage == Stage.ASKING) {
      stage = Stage.DONE;
    }
    deadline = 0;
  }
}
