package teleprinter.cli.diagnose;

import static teleprinter.frame.Nanos.SECOND;

import teleprinter.advice.Message;
import teleprinter.diagnose.Progress;
import teleprinter.headless.Streams;

/**
 * Shows a test's progress on standard error: that the line is open, each step, and its percentage.
 */
final class ProgressLines implements Progress {
  private final String line;
  private String step = "";
  private long shownAt;
  private volatile boolean enough;

  ProgressLines(String line) {
    this.line = line;
  }

  /** May be called from any thread. */
  void askToStop() {
    enough = true;
  }

  @Override
  public boolean hasHadEnough() {
    return enough;
  }

  @Override
  public void warn(Message warning) {
    Streams.warn(warning);
  }

  @Override
  public void at(String newStep, double fraction) {
    if (step.isEmpty()) {
      Streams.note("connected to " + line);
    }
    // What follows a colon is the step's running count.
    String name = newStep.split(": ", 2)[0];
    if (name.equals(step) && System.nanoTime() - shownAt < 2 * SECOND) {
      return;
    }
    String separator = name.equals(newStep) ? ": " : ", ";
    Streams.note(newStep + (name.equals(step) ? separator + (int) (100 * fraction) + "%" : ""));
    step = name;
    shownAt = System.nanoTime();
  }
}
