package teleprinter.bench;

import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.Callable;

/** Sums up and prints measurements. */
final class Figures {
  private Figures() {}

  static double percentile(double[] values, int percent) {
    return Arrays.stream(values).sorted().toArray()[values.length * percent / 100];
  }

  static double medianOf(int runs, Callable<Double> measurement) throws Exception {
    double[] values = new double[runs];
    for (int run = 0; run < runs; run++) {
      values[run] = measurement.call();
    }
    return percentile(values, 50);
  }

  static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }

  static void judge(boolean met, String format, Object... values) {
    print((met ? "met     " : "MISSED  ") + format, values);
  }
}
