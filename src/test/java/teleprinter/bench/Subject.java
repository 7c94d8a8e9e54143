package teleprinter.bench;

import static teleprinter.frame.Nanos.SECOND;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import teleprinter.system.Threads;
import teleprinter.testing.Child;

/** A program under measurement, on a pseudo-terminal of its own. */
final class Subject implements AutoCloseable {
  final Master line = new Master();
  final long startedAt;
  final Process process;

  /** PORT in the command stands for the pseudo-terminal, and T for the built product. */
  Subject(String command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
            Stream.of(command.split(" "))
                .map(
                    word ->
                        switch (word) {
                          case "T" -> Child.LAUNCHER;

                          case "PORT" -> line.port();
                          default -> word;
                        })
                .toList());
    builder
        .environment()
        .put("XDG_CONFIG_HOME", Path.of("target/bench/config").toAbsolutePath().toString());
    startedAt = System.nanoTime();
    process = builder.start();
  }

  static Subject picocom() throws IOException {
    // In a session of its own, since on SIGTERM it ends its whole process group.
    Subject picocom = new Subject("setsid picocom --quiet --baud 115200 PORT");
    Threads.sleep(SECOND);
    return picocom;
  }

  /** The product, once it has said that it is connected. */
  static Subject connected(String options) throws IOException {
    Subject product = new Subject("T connect PORT " + options);
    String said = product.process.errorReader().readLine();
    if (said == null || !said.startsWith("connected")) {
      throw new IllegalStateException(said);
    }
    return product;
  }

  double secondsSinceStart() {
    return (System.nanoTime() - startedAt) / 1e9;
  }

  void type(int key) throws IOException {
    process.getOutputStream().write(key);
    process.getOutputStream().flush();
  }

  /** A figure in kB from /proc/PID/status, in MB. */
  double megabytes(String field) throws IOException {
    return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
        .filter(row -> row.startsWith(field))
        .mapToDouble(row -> Double.parseDouble(row.replaceAll("\\D", "")) / 1024)
        .sum();
  }

  double cpuSeconds() {
    return process.info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
  }

  @Override
  public void close() {
    process.toHandle().destroy();
    process.onExit().join();
    line.close();
  }
}
