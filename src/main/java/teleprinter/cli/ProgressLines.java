package teleprinter.cli;

import static teleprinter.frame.Nanos.SECOND;

import teleprinter.diagnose.Progress;
import teleprinter.headless.Streams;

/** Shows a diagnosis on standard error: that the line is open, each step, and how far that is. */
final class ProgressLines implements Progress {
  private final String line;
  private String step = "";
  private long shownAt;

  ProgressLines(String line) {
    this.line = line;
  }

  @Override
  public void at(String newStep, double fraction) {
    if (step.isEmpty()) {
      Streams.note("connected to " + line);
    }
    if (newStep.equals(step) && System.nanoTime() - shownAt < 2 * SECOND) {
      return;
    }
    Streams.note(newStep + (newStep.equals(step) ? ": " + (int) (100 * fraction) + "%" : ""));
    step = newStep;
    shownAt = System.nanoTime();
  }
}
