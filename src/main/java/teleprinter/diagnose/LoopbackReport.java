package teleprinter.diagnose;

import static teleprinter.frame.Nanos.MILLISECOND;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
 * @param ending null unless the test was a long one
 */
public record LoopbackReport(
    List<Trial> trials,
    boolean hasRate,
    List<LineSettings> skipped,
    @Nullable Extras extras,
    Timeline timeline,
    @Nullable Ending ending) {
  /** How a long test ended. {@code loss} is a message if the line was lost, and otherwise empty. */
  public record Ending(boolean interrupted, String loss) {}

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

  public long total(ToLongFunction<Trial> figure) {
    return trials.stream().mapToLong(figure).sum();
  }

  public double errorRate() {
    return (double) total(trial -> trial.edits().errors()) / (double) total(Trial::sent);
  }

  /**
   * The upper 95% confidence bound on the error rate when no error was seen. It is about 3/n: the
   * rule of three.
   */
  public double errorRateBound() {
    return -Math.expm1(Math.log(0.05) / (double) total(Trial::sent));
  }

  private List<String> statistics(Ending end) {
    List<String> lines = new ArrayList<>();
    lines.add(
        (end.interrupted() || !end.loss().isEmpty() ? "Cut short after " : "Ran for ")
            + Words.duration(timeline.length()));
    lines.add(
        errorRate() > 0
            ? "Error rate: 1 in " + Words.count(Math.round(1 / errorRate()), "character")
            : "Error rate: below 1 in "
                + Words.count((long) (1 / errorRateBound()), "character")
                + ", with 95% confidence");
    List<Timeline.Errors> first = timeline.firstErrors();
    if (!first.isEmpty()) {
      long later =
          total(trial -> trial.edits().errors())
              - first.stream().mapToLong(Timeline.Errors::count).sum();
      lines.add(
          first.stream()
              .map(some -> some.count() + " at " + Words.duration(some.time()))
              .collect(
                  Collectors.joining(
                      ", ", "Errors: ", later > 0 ? ", and " + later + " later" : "")));
    }
    LongSummaryStatistics trips = timeline.roundTrips();
    if (trips.getCount() > 0) {
      lines.add(
          String.format(
              Locale.ROOT,
              "Round trip: least %.1f ms, mean %.1f ms, most %.1f ms",
              (double) trips.getMin() / MILLISECOND,
              trips.getAverage() / MILLISECOND,
              (double) trips.getMax() / MILLISECOND));
    }
    return lines;
  }

  /** The report as text, with the verdict and what to do first. */
  public List<String> lines(ReportHeading heading) {
    return Stream.of(List.of(verdict(), ""), heading.lines(), List.of(""), figures())
        .flatMap(List::stream)
        .toList();
  }

  List<String> figures() {
    List<String> lines = new ArrayList<>();
    for (Trial trial : trials) {
      Double baud = trial.measuredBaud();
      lines.add(
          String.format(
              Locale.ROOT,
              "%s: sent %d, received %d, %s%s",
              trial.title(),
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
    if (ending != null) {
      lines.addAll(statistics(ending));
    }
    if (!decisive().examples().isEmpty()) {
      lines.add("The first differences, in hex:");
      decisive().examples().forEach(example -> lines.add("  " + example));
    }
    return lines;
  }

  public String verdict() {
    Cause cause = decisive().cause();
    if (cause != null) {
      return "FAIL ("
          + Key.spell(cause)
          + (trials.size() > 1 ? " at " + decisive().title() : "")
          + "). "
          + decisive().explanation();
    }
    return ending == null || ending.loss().isEmpty()
        ? "PASS. " + decisive().explanation()
        : "UNFINISHED. " + ending.loss();
  }
}
