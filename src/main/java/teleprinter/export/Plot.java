package teleprinter.export;

import static teleprinter.frame.Nanos.SECOND;

import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import teleprinter.failure.Words;

/** Bars of equal width that together span a time. */
public record Plot(String title, List<Double> values, long duration) {
  /** The least of 1, 2, 5, 10 and so on that no bar is above. */
  public double top() {
    double most = Math.max(1, values.stream().mapToDouble(value -> value).max().orElse(0));
    double decade = Math.pow(10, Math.floor(Math.log10(most)));
    return DoubleStream.of(1, 2, 5, 10)
        .map(step -> step * decade)
        .filter(step -> step >= most)
        .findFirst()
        .orElseThrow();
  }

  public String topLabel() {
    return String.format(Locale.ROOT, "%,.0f", top());
  }

  public String endLabel() {
    return duration < 10 * SECOND
        ? String.format(Locale.ROOT, "%.1f s", (double) duration / SECOND)
        : Words.duration(duration);
  }
}
