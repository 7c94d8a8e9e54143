package teleprinter.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs the system's stty, for the settings of a terminal that the libraries cannot reach. */
public final class Stty {
  private static final int PATIENCE_SECONDS = 10;

  private Stty() {}

  /** Applies settings to a port, and returns whether stty succeeded. */
  public static boolean onPort(Os os, String port, String... settings) {
    return run(List.of(os == Os.LINUX ? "-F" : "-f", port), settings).isPresent();
  }

  /** The rate that a port says it has. This changes nothing. */
  public static Optional<String> speedOf(Os os, String port) {
    return run(List.of(os == Os.LINUX ? "-F" : "-f", port), "speed");
  }

  /** Runs stty on our own standard input. Returns its output, or empty if it failed. */
  public static Optional<String> onOwnTerminal(String... settings) {
    return run(List.of(), settings);
  }

  private static Optional<String> run(List<String> port, String... settings) {
    List<String> command =
        Stream.of(List.of("stty"), port, List.of(settings)).flatMap(List::stream).toList();
    try {
      Process stty =
          new ProcessBuilder(command)
              .redirectInput(
                  port.isEmpty() ? ProcessBuilder.Redirect.INHERIT : ProcessBuilder.Redirect.PIPE)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      try {
        return stty.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS) && stty.exitValue() == 0
            ? Optional.of(new String(stty.getInputStream().readAllBytes(), UTF_8).strip())
            : Optional.empty();
      } finally {
        stty.destroyForcibly();
      }
    } catch (IOException e) {
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }
}
