package teleprinter.machine;

import teleprinter.failure.Words;

/**
 * The progress of text or a tape that is being sent.
 *
 * @param total {@link #UNKNOWN} for a tape that is being read
 * @param timeLeft if nothing holds it; 0 when it is unpaced
 * @param line the line of the file that is being sent, counted from 1; 0 if there is none
 */
public record Transfer(String name, long done, long total, long timeLeft, long line) {
  public static final long UNKNOWN = -1;

  public Transfer(String name, long done, long total, long timeLeft) {
    this(name, done, total, timeLeft, 0);
  }

  public double fraction() {
    return total == UNKNOWN ? 0 : total == 0 ? 1 : (double) done / total;
  }

  @Override
  public String toString() {
    if (total == UNKNOWN) {
      return name + ": " + Words.count(done, "row") + " so far";
    }
    return name
        + ": "
        + (int) (100 * fraction())
        + "%"
        + (line > 0 ? ", line " + line : "")
        + (timeLeft > 0 ? ", " + Words.duration(timeLeft) + " left" : "");
  }
}
