package teleprinter.bench;

import static java.util.Objects.requireNonNull;
import static teleprinter.frame.Nanos.SECOND;

import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import teleprinter.guest.XoffMeasures;
import teleprinter.system.Threads;
import teleprinter.testing.Child;
import teleprinter.testing.Tools;

/**
 * Measures the built product beside picocom and a bare JavaFX window. It is no test;
 * docs/developing/performance.md says how to run it.
 */
public final class Benchmarks {
  private Benchmarks() {}

  private interface Measure {
    void run() throws Exception;
  }

  /** The argument is "all", or names joined by commas. */
  public static void main(String[] arguments) throws Exception {
    Files.createDirectories(LineMeasures.FOLDER);

    // As on a user's desktop, the class-data archive is made where there is a display.
    Tools.output("env", "TELEPRINTER_BUILDING=1", Child.LAUNCHER);
    // Maven has just built the program, and its compiler threads are still busy.
    Threads.sleep(5 * SECOND);
    Map<String, Measure> measures = new LinkedHashMap<>();
    measures.put("start", LineMeasures::start);
    measures.put("rates", LineMeasures::rates);
    measures.put("overrun", WireMeasures::overrun);
    measures.put("xoff", XoffMeasures::run);
    measures.put("characters", WireMeasures::characters);
    measures.put("keys", LineMeasures::keys);
    measures.put("receiving", LineMeasures::receiving);
    measures.put("growth", LineMeasures::growth);
    measures.put("tapes", TapeMeasures::growth);
    measures.put("window-start", WindowMeasures::start);
    measures.put("window", WindowMeasures::idleAndReceiving);
    measures.put("moving", WindowMeasures::moving);
    measures.put(
        "machine",
        () -> new Runner(new OptionsBuilder().include("MachineBenchmark").build()).run());
    for (String name :
        arguments[0].equals("all") ? measures.keySet() : List.of(arguments[0].split(","))) {
      requireNonNull(measures.get(name), "choose among " + measures.keySet()).run();
    }
  }
}
