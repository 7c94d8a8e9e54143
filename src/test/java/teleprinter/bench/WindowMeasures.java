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
    double release = startAndMemory("R connect PORT")[0];
    Figures.judge(
        ours[0] <= 0.75 * release,
        "start to window: %.2f s; the release %.2f s; %.2f times; bare JavaFX %.2f s",
        ours[0],
        release,
        ours[0] / release,
        bare[0]);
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

  /** Both run at once, since a virtual machine's speed can halve from one minute to the next. */
  static void moving() throws IOException {
    Path tape = Files.writeString(LineMeasures.FOLDER.resolve("moving.ptp"), TEXT.repeat(12));
    for (boolean printing : List.of(true, false)) {
      String options = "--frame 8N2" + (printing ? "" : " --reader " + tape);
      try (Subject release = new Subject("R connect PORT " + options)) {
        awaitWindow(release);
        // Ours lies on top, so it alone pays for the pointer.
        try (Subject ours = Subject.connected(options)) {
          compareMoving(ours, release, printing);
        }
      }
    }
  }

  private static void compareMoving(Subject ours, Subject release, boolean printing) {
    if (printing) {
      ours.line.write(Samples.latin(TEXT.repeat(12)));
      release.line.write(Samples.latin(TEXT.repeat(12)));
    }
    // At ten characters a second, Java is still compiling for most of this time.
    Threads.sleep(30 * SECOND);
    double oursBefore = ours.cpuSeconds();
    double releaseBefore = release.cpuSeconds();
    Threads.sleep(20 * SECOND);
    double ourShare = 5 * (ours.cpuSeconds() - oursBefore);
    double releaseShare = 5 * (release.cpuSeconds() - releaseBefore);
    Figures.judge(
        ourShare <= releaseShare / 4,
        "CPU while %s at 10 cps: %.1f%%; the release %.1f%%; %.2f times",
        printing ? "printing" : "a tape runs",
        ourShare,
        releaseShare,
        ourShare / releaseShare);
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
