package teleprinter.bench;

import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.Callable;

/** Sums up and prints measurements. */
final class Figures {
  private Figures() {}

  record Pair(double ours, double peer) {}

  /** Two medians. The runs take turns, so that a change in the machine's speed reaches both. */
  static Pair inTurns(int runs, Callable<Double> ours, Callable<Double> peer) throws Exception {
    double[] ourFigures = new double[runs];
    double[] peerFigures = new double[runs];
    for (int run = 0; run < runs; run++) {
      ourFigures[run] = ours.call();
      peerFigures[run] = peer.call();
    }
    return new Pair(percentile(ourFigures, 50), percentile(peerFigures, 50));
  }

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
