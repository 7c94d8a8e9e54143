package teleprinter.system;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Runs the system's stty, for the settings of a terminal that the libraries cannot reach. */
public final class Stty {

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
    return Commands.output(
        command, port.isEmpty() ? ProcessBuilder.Redirect.INHERIT : ProcessBuilder.Redirect.PIPE);
  }
}
