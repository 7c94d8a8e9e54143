package teleprinter.diagnose;

import static teleprinter.frame.Nanos.MILLISECOND;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.LongBinaryOperator;
import teleprinter.export.Plot;

/**
 * A test's history for plotting, in a fixed number of time spans. When the test outgrows them,
 * adjacent spans are merged.
 */
public final class Timeline {
  private static final int SPANS = 128;
  private static final int MOST_ERROR_TIMES = 20;

  /** Some errors, and the time from the start by which they had happened. */
  public record Errors(long time, long count) {}

  private final long start;

  private final long[] errors = new long[SPANS];
  private final long[] slowest = new long[SPANS];
  private final List<Errors> firstErrors = new ArrayList<>();
  private final LongSummaryStatistics roundTrips = new LongSummaryStatistics();
  private long width = 20 * MILLISECOND;
  private long length;

  Timeline(long start) {
    this.start = start;
  }

  void reached(long time) {
    span(time);
  }

  void erred(long time, long count) {
    errors[span(time)] += count;
    if (count > 0 && firstErrors.size() < MOST_ERROR_TIMES) {
      firstErrors.add(new Errors(time - start, count));
    }
  }

  void cameRound(long time, long roundTrip) {
    int span = span(time);
    slowest[span] = Math.max(slowest[span], roundTrip);
    roundTrips.accept(roundTrip);
  }

  private int span(long time) {
    length = Math.max(length, time - start);
    while (length / width >= SPANS) {

      halve(errors, Long::sum);
      halve(slowest, Math::max);
      width *= 2;
    }
    return (int) ((time - start) / width);
  }

  private static void halve(long[] spans, LongBinaryOperator join) {
    for (int i = 0; i < SPANS; i++) {
      spans[i] = i < SPANS / 2 ? join.applyAsLong(spans[2 * i], spans[2 * i + 1]) : 0;
    }
  }

  public long length() {
    return length;
  }

  public List<Errors> firstErrors() {
    return List.copyOf(firstErrors);
  }

  public LongSummaryStatistics roundTrips() {
    return roundTrips;
  }

  public List<Plot> plots() {
    return List.of(plot("Errors", errors, 1), plot("Longest round trip, ms", slowest, MILLISECOND));
  }

  private Plot plot(String title, long[] spans, long unit) {
    List<Double> values =
        Arrays.stream(spans)
            .limit(length / width + 1)
            .mapToObj(value -> (double) value / (double) unit)
            .toList();
    return new Plot(title, values, width * values.size());
  }
}
