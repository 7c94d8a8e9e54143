package teleprinter.bench;

import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.SECOND;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import teleprinter.system.Threads;
import teleprinter.testing.Samples;
import teleprinter.testing.Tools;

/** The cost of the window. */
final class WindowMeasures {
  private static final int RUNS = 5;
  private static final int KEYS = 300;
  private static final int IDLE_SECONDS = 20;

  private static final String TEXT = "THE QUICK BROWN FOX JUMPS OVER THE LAZY DOG 0123456789\r\n";

  private WindowMeasures() {}

  /** xdotool's own waiting looks only twice a second. */
  private static String awaitWindow(Subject subject) throws IOException {
    while (subject.process.isAlive()) {
      Process search =
          new ProcessBuilder("xdotool", "search", "--onlyvisible", "--name", "Teleprinter")
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      String id = search.inputReader().readLine();
      if (id != null) {
        return id;
      }
      Threads.sleep(25 * MILLISECOND);
    }
    throw new IllegalStateException(
        "it ended with no window: " + subject.process.errorReader().lines().toList());
  }

  static void start() throws IOException {
    String fx =
        Stream.of(System.getProperty("java.class.path").split(":"))
            .filter(entry -> entry.contains("javafx") || entry.endsWith("test-classes"))
            .collect(Collectors.joining(":"));
    double[] bare = startAndMemory("java -cp " + fx + " " + BareWindow.class.getName());
    double[] ours = startAndMemory("T connect PORT");
    Figures.judge(
        ours[0] <= 1.2 * bare[0], "start to window: %.2f s; bare JavaFX %.2f s", ours[0], bare[0]);
    Figures.judge(
        ours[1] <= 1.4 * bare[1],
        "resident memory: %.0f MB; bare JavaFX %.0f MB; %.2f times",
        ours[1],
        bare[1],
        ours[1] / bare[1]);
  }

  private static double[] startAndMemory(String command) throws IOException {
    double[] seconds = new double[RUNS];
    double[] megabytes = new double[RUNS];
    for (int run = 0; run < RUNS; run++) {
      try (Subject subject = new Subject(command)) {
        awaitWindow(subject);
        seconds[run] = subject.secondsSinceStart();
        Threads.sleep(SECOND);
        megabytes[run] = subject.megabytes("VmRSS");
      }
    }
    return new double[] {Figures.percentile(seconds, 50), Figures.percentile(megabytes, 50)};
  }

  static void idleAndReceiving() throws Exception {
    try (Subject product = Subject.connected("--speed max --set answerback=!")) {
      Tools.output("xdotool", "windowfocus", awaitWindow(product));
      Threads.sleep(10 * SECOND);
      double before = product.cpuSeconds();
      Threads.sleep(IDLE_SECONDS * SECOND);
      double percent = 100 * (product.cpuSeconds() - before) / IDLE_SECONDS;
      Figures.judge(percent < 1, "idle CPU with the window open: %.2f%%", percent);

      double start = product.secondsSinceStart();
      LineMeasures.flood(product.line, 20);
      LineMeasures.awaitAnswerback(product.line);
      double rate = 20 / (product.secondsSinceStart() - start);
      double answer = keyDuringFlood(product);
      Figures.judge(
          rate >= 1 && answer < 500,
          "receiving 20 MB with the window open: %.1f MB/s; a key in a flood reaches the wire in"
              + " %.0f ms, xdotool's start included",
          rate,
          answer);
    }
  }

  static void moving() throws IOException {
    Path tape = Files.writeString(LineMeasures.FOLDER.resolve("moving.ptp"), TEXT.repeat(12));
    for (boolean printing : List.of(true, false)) {
      try (Subject ours =
          Subject.connected("--frame 8N2" + (printing ? "" : " --reader " + tape))) {
        if (printing) {
          ours.line.write(Samples.latin(TEXT.repeat(12)));
        }
        // At ten characters a second, Java is still compiling for most of this time.
        Threads.sleep(30 * SECOND);
        double before = ours.cpuSeconds();
        Threads.sleep(20 * SECOND);
        Figures.print(
            "CPU while %s at 10 cps: %.1f%%",
            printing ? "printing" : "a tape runs", 5 * (ours.cpuSeconds() - before));
      }
    }
    try (Subject ours = new Subject("T demo xonxoff")) {
      // The text starts to flow after about twenty seconds of captions.
      Threads.sleep(22 * SECOND);
      double before = ours.cpuSeconds();
      Threads.sleep(20 * SECOND);
      Figures.print(
          "CPU during the XON/XOFF demonstration: %.1f%%", 5 * (ours.cpuSeconds() - before));
    }
  }

  private static void awaitKey(Master line) {
    int code = 0;
    while (code != 'K') {
      code = line.read();
    }
  }

  private static double keyDuringFlood(Subject product) throws Exception {
    AtomicBoolean flooding = new AtomicBoolean(true);
    Thread flood =
        Threads.start(
            "flood",
            Throwable::printStackTrace,
            () -> {
              while (flooding.get()) {
                LineMeasures.flood(product.line, 1);
              }
            });
    double millis =
        Figures.medianOf(
            KEYS,
            () -> {
              long pressed = System.nanoTime();
              Process key = new ProcessBuilder("xdotool", "key", "k").start();
              CompletableFuture.runAsync(() -> awaitKey(product.line)).get(10, TimeUnit.SECONDS);
              double taken = (System.nanoTime() - pressed) / 1e6;
              // X drops a press of a key that is still down.
              key.waitFor();
              return taken;
            });
    flooding.set(false);
    flood.join();
    return millis;
  }
}
