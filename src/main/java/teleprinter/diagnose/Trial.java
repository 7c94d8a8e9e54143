package teleprinter.diagnose;

import java.util.List;
import org.jspecify.annotations.Nullable;
import teleprinter.frame.LineSettings;

/**
 * The result of a test at one rate and frame, in one direction.
 *
 * @param direction as "A to B"; empty for a loopback plug
 * @param measuredBaud null if nothing came back
 * @param delay how long the first character took, beyond its time on the wire
 */
public record Trial(
    LineSettings settings,
    String direction,
    long sent,
    long received,
    EditCounts edits,
    @Nullable Double measuredBaud,
    long delay,
    Diagnosis diagnosis,
    List<Mismatch> examples) {
  public @Nullable Cause cause() {
    return diagnosis.cause();
  }

  public String explanation() {
    return diagnosis.explanation();
  }

  /** What was tested. */
  public String title() {
    return settings + (direction.isEmpty() ? "" : ", " + direction);
  }
}
