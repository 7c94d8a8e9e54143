package teleprinter.machine;

import teleprinter.failure.Words;

/**
 * The progress of text or a tape that is being sent.
 *
 * @param timeLeft if nothing holds it; 0 when it is unpaced
 */
public record Transfer(String name, long done, long total, long timeLeft) {
  public double fraction() {
    return total == 0 ? 1 : (double) done / total;
  }

  @Override
  public String toString() {
    return name
        + ": "
        + (int) (100 * fraction())
        + "%"
        + (timeLeft > 0 ? ", " + Words.duration(timeLeft) + " left" : "");
  }
}
