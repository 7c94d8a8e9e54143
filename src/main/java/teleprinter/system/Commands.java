package teleprinter.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Runs a small command of the system, such as stty, for its output. */
final class Commands {
  private static final int PATIENCE_SECONDS = 10;

  private Commands() {}

  /** Returns the output, which must fit in a pipe, or empty if the command failed. */
  static Optional<String> output(List<String> command, ProcessBuilder.Redirect input) {
    try {
      Process process =
          new ProcessBuilder(command)
              .redirectInput(input)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      try {
        return process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS) && process.exitValue() == 0
            ? Optional.of(new String(process.getInputStream().readAllBytes(), UTF_8).strip())
            : Optional.empty();
      } finally {
        process.destroyForcibly();
      }
    } catch (IOException e) {
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }
}
