package teleprinter.system;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs the system's stty, for the settings of a port that the serial library cannot reach. */
public final class Stty {
  private static final int PATIENCE_SECONDS = 10;

  private Stty() {}

  /** Returns whether they were made. */
  public static boolean onPort(Os os, String port, String... settings) {
    List<String> command = new ArrayList<>(List.of("stty", os == Os.LINUX ? "-F" : "-f", port));
    command.addAll(List.of(settings));
    try {
      Process stty =
          new ProcessBuilder(command)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      try {
        return stty.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS) && stty.exitValue() == 0;
      } finally {
        stty.destroyForcibly();
      }
    } catch (IOException e) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
