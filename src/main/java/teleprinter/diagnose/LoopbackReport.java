package teleprinter.diagnose;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import teleprinter.device.Key;
import teleprinter.failure.Words;
import teleprinter.frame.LineSettings;
import teleprinter.frame.Signal;

/**
 * The findings of a loopback test.
 *
 * @param trials the chosen rate and frame first
 * @param hasRate false on a pseudo-terminal or socket, whose rate is reported and not judged
 * @param skipped the settings that the port refused
 * @param extras null unless the test was a full one
 */
public record LoopbackReport(
    List<Trial> trials, boolean hasRate, List<LineSettings> skipped, @Nullable Extras extras) {

  /**
   * What a full test finds besides.
   *
   * @param wired for CTS, DSR and DCD, whether it follows RTS or DTR
   * @param xoffOverrun characters that still came after our own DC3; -1 if that never came
   */
  public record Extras(boolean breakReturns, Map<Signal, Boolean> wired, int xoffOverrun) {}

  /** The first trial that failed, or else the first. */
  public Trial decisive() {
    return trials.stream().filter(trial -> trial.cause() != null).findFirst().orElse(trials.get(0));
  }

  public boolean passed() {
    return decisive().cause() == null;
  }

  public int total(ToIntFunction<Trial> figure) {
    return trials.stream().mapToInt(figure).sum();
  }

  /** For people, with the verdict last. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    for (Trial trial : trials) {
      Double baud = trial.measuredBaud();
      lines.add(
          String.format(
              Locale.ROOT,
              "%s: sent %d, received %d, %s%s",
              trial.settings(),
              trial.sent(),
              trial.received(),
              Words.count(trial.edits().errors(), "error"),
              baud == null
                  ? ""
                  : ", measured "
                      + Math.round(baud)
                      + " baud"
                      + (hasRate ? "" : " (not judged: this line has no rate)")));
    }
    skipped.forEach(settings -> lines.add(settings + ": skipped, since the port refuses it"));
    if (extras != null) {
      lines.add(
          "BREAK: "
              + (extras.breakReturns()
                  ? "came back"
                  : "not seen; pseudo-terminals, raw sockets and the CH340 never report one"));
      extras
          .wired()
          .forEach(
              (input, wired) ->
                  lines.add(
                      (input == Signal.CTS ? "RTS to " : "DTR to ")
                          + input
                          + (wired ? ": wired" : ": not wired, which is no fault")));
      lines.add(
          "Overrun after XOFF: "
              + (extras.xoffOverrun() < 0
                  ? "the DC3 never came back"
                  : Words.count(extras.xoffOverrun(), "character")));
    }
    Cause cause = decisive().cause();
    lines.add(
        (cause == null
                ? "PASS. "
                : "FAIL ("
                    + Key.spell(cause)
                    + (trials.size() > 1 ? " at " + decisive().settings() : "")
                    + "). ")
            + decisive().explanation());
    return lines;
  }
}
