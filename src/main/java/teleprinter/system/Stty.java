package teleprinter.system;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Runs the system's stty, for the terminal settings that Java cannot reach. */
public final class Stty {
  private static final int PATIENCE_SECONDS = 10;

  private Stty() {}

  /** Applies to standard input. Empty when that is no terminal, or there is no stty. */
  public static Optional<String> onStandardInput(String... settings) {
    return run(List.of("stty"), settings);
  }

  public static Optional<String> onPort(String port, String... settings) {
    return run(List.of("stty", Os.CURRENT == Os.LINUX ? "-F" : "-f", port), settings);
  }

  private static Optional<String> run(List<String> start, String... settings) {
    if (Os.CURRENT == Os.WINDOWS) {
      return Optional.empty();
    }
    List<String> command = new ArrayList<>(start);
    command.addAll(List.of(settings));
    try {
      Process stty =
          new ProcessBuilder(command)
              .redirectInput(ProcessBuilder.Redirect.INHERIT)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      try (InputStream output = stty.getInputStream()) {
        if (stty.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS) && stty.exitValue() == 0) {
          return Optional.of(new String(output.readAllBytes(), US_ASCII).strip());
        }
      } finally {
        stty.destroyForcibly();
      }
      return Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }
}
