package teleprinter.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static teleprinter.ascii.Ascii.ENQ;
import static teleprinter.frame.Nanos.MILLISECOND;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import teleprinter.system.Threads;
import teleprinter.testing.Samples;

/** Timing and throughput with no window. */
final class LineMeasures {
  static final Path FOLDER = Path.of("target/bench");
  private static final int MEGABYTE = 1_000_000;
  private static final String LINE =
      "THE QUICK BROWN FOX JUMPS OVER THE LAZY DOG 0123456789 TIMES OVER.\r\n";

  private static final String COLOURED =
      new String(
          "\033[01;34mfolder\033[0m  café – \033]0;title\007notes.txt\r\n".getBytes(UTF_8),
          ISO_8859_1);

  private record Input(String name, String pattern, String options) {}

  private LineMeasures() {}

  static void rates() throws IOException {
    for (int rate : new int[] {10, 30, 120}) {
      long[] times = arrivals(rate);
      double measured = (times.length - 1) * 1e9 / (times[times.length - 1] - times[0]);
      Figures.judge(Math.abs(measured / rate - 1) < 0.001, "rate at %d cps: %.4f", rate, measured);
    }
    double[] errors = new double[5];
    for (int run = 0; run < errors.length; run++) {
      long[] times = arrivals(10);
      errors[run] =
          Figures.percentile(
              IntStream.range(1, times.length)
                  .mapToDouble(i -> Math.abs(times[i] - times[i - 1] - 1e8) / 1e6)
                  .toArray(),
              95);
    }
    Arrays.sort(errors);
    Figures.judge(
        errors[2] < 1,
        "error of the gap at 10 cps, 95th percentile: %.2f ms; five runs gave %.2f to %.2f",
        errors[2],
        errors[0],
        errors[4]);
  }

  /** When each character of twenty seconds of text came. */
  private static long[] arrivals(int rate) throws IOException {
    long[] times = new long[20 * rate + 1];
    Path text = Files.writeString(FOLDER.resolve("rate.txt"), "A".repeat(times.length));
    try (Subject product = Subject.connected("--headless --speed " + rate + " --send " + text)) {
      for (int i = 0; i < times.length; i++) {
        product.line.read();
        times[i] = System.nanoTime();
      }
    }
    return times;
  }

  static void keys() throws Exception {
    Figures.Pair millis =
        Figures.inTurns(
            5,
            () -> keyToWire(Subject.connected("--headless --speed max")),
            () -> keyToWire(Subject.picocom()));
    double ours = millis.ours();
    double peer = millis.peer();
    Figures.judge(
        ours <= 5 * peer,
        "key to wire, median: %.3f ms; picocom %.3f ms; %.1f times",
        ours,
        peer,
        ours / peer);
  }

  private static double keyToWire(Subject subject) throws Exception {
    try (subject) {
      return Figures.medianOf(
          300,
          () -> {
            Threads.sleep(5 * MILLISECOND);
            long pressed = System.nanoTime();
            subject.type('A');
            subject.line.read();
            return (System.nanoTime() - pressed) / 1e6;
          });
    }
  }

  static void receiving() throws Exception {
    for (int megabytes : new int[] {10, 100}) {
      String options = "--headless --speed max --force --paper " + FOLDER.resolve("paper.txt");
      Figures.Pair rates =
          Figures.inTurns(
              5,
              () -> megabytesASecond(Subject.connected(options), megabytes),
              () -> megabytesASecond(Subject.picocom(), megabytes));
      double ours = rates.ours();
      double peer = rates.peer();
      Figures.judge(
          ours >= (megabytes == 10 ? 1 : 2) * peer,
          "receiving %d MB onto paper: %.1f MB/s; picocom %.1f MB/s",
          megabytes,
          ours,
          peer);
    }
  }

  /** From the first byte written until the mark at the end comes out on standard output. */
  private static double megabytesASecond(Subject subject, int megabytes) throws IOException {
    try (subject) {
      long start = System.nanoTime();
      Threads.start(
          "flood",
          Throwable::printStackTrace,
          () -> {
            flood(subject.line, LINE, megabytes);
            subject.line.write(Samples.latin("\r\n#"));
          });
      byte[] out = new byte[1 << 16];
      for (int count = 0; count == 0 || out[count - 1] != '#'; ) {
        count = subject.process.getInputStream().read(out);
      }
      return megabytes / ((System.nanoTime() - start) / 1e9);
    }
  }

  static void flood(Master line, int megabytes) {
    flood(line, LINE, megabytes);
  }

  private static void flood(Master line, String pattern, int megabytes) {
    byte[] block = Samples.latin(pattern.repeat(50_000 / pattern.length()));

    for (long written = 0; written < (long) megabytes * MEGABYTE; written += block.length) {
      line.write(block);
    }
  }

  static void growth() throws IOException {
    Path paper = FOLDER.resolve("paper.txt");
    for (Input input :
        List.of(
            new Input("lines of text", LINE, ""),
            new Input("no line end", "A", ""),
            new Input("A CR", "A\r", ""),
            new Input("colours and UTF-8 under --host unix", COLOURED, " --host unix"))) {
      double[] seconds = new double[2];
      for (int size = 0; size < 2; size++) {
        int megabytes = size == 0 ? 10 : 100;
        try (Subject product =
            new Subject(
                "env TELEPRINTER_JAVA_OPTIONS=-Xmx128m T connect PORT --headless --speed max --set"
                    + " answerback=! --force --paper "
                    + paper
                    + input.options())) {
          product.process.errorReader().readLine();
          Threads.start(
              "drain", Throwable::printStackTrace, () -> discard(product.process.getInputStream()));
          double start = product.secondsSinceStart();
          flood(product.line, input.pattern(), megabytes);
          awaitAnswerback(product.line);
          seconds[size] = product.secondsSinceStart() - start;
          Figures.print(
              "        %d MB of %s in a 128 MB heap: %.2f s, peak resident %.0f MB",
              megabytes, input.name(), seconds[size], product.megabytes("VmHWM"));
        }
      }
      Figures.judge(
          seconds[1] < 12 * seconds[0],
          "ten times the input takes %.1f times as long; --paper has %,d bytes",
          seconds[1] / seconds[0],
          Files.size(paper));
    }
  }

  /**
   * ENQ is answered in its turn to print, so the answer shows that all before it is on the paper.
   */
  static void awaitAnswerback(Master line) {
    line.write(new byte[] {ENQ});
    int code = 0;
    while (code != '!') {
      code = line.read();
    }
  }

  private static void discard(InputStream in) {
    try {
      in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      // The program has ended.
    }
  }

  static void start() throws Exception {
    Figures.Pair seconds =
        Figures.inTurns(
            15,
            () -> secondsToSpeak("T connect PORT --headless"),
            () -> secondsToSpeak("java -version"));
    Figures.print(
        "start to connected, headless: %.2f s; java -version %.2f s",
        seconds.ours(), seconds.peer());
  }

  private static double secondsToSpeak(String command) throws IOException {
    try (Subject subject = new Subject(command)) {
      subject.process.errorReader().readLine();
      return subject.secondsSinceStart();
    }
  }
}
