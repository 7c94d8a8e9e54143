package teleprinter.system;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import teleprinter.failure.Words;

/** The system's shell, and the user's. */
public final class Shells {
  private Shells() {}

  /** The argument list that runs a command in the system's shell. */
  public static List<String> running(String command, Os os) {
    SystemText.checked(command);
    // With /s, cmd strips only the outer pair of quotes.
    return os == Os.WINDOWS
        ? List.of(variable("COMSPEC", "cmd.exe"), "/d", "/s", "/c", '"' + command + '"')
        : List.of("/bin/sh", "-c", "--", command);
  }

  /**
   * The argument list that starts the user's own shell. Its output is read as UTF-8, so cmd is told
   * to write UTF-8.
   */
  public static List<String> interactive(Os os) {
    return os == Os.WINDOWS
        ? List.of(variable("COMSPEC", "cmd.exe"), "/d", "/k", "chcp 65001 >nul")
        : List.of(SystemText.checked(variable("SHELL", "/bin/sh")));
  }

  /** A word as it must be typed in this system's shell. */
  public static String quoted(String word) {
    if (Os.CURRENT != Os.WINDOWS) {
      return Words.shellWord(word);
    }
    return word.matches("[\\w./\\\\:@+-]+") ? word : '"' + word + '"';
  }

  /** Whether a Unix program of this path, or of this name on the PATH, may be run. */
  public static boolean canRun(String program) {
    return Stream.of(variable("PATH", "/usr/bin:/bin").split(":"))
        .map(folder -> program.contains("/") ? Path.of(program) : Path.of(folder, program))
        .anyMatch(file -> Files.isRegularFile(file) && Files.isExecutable(file));
  }

  private static String variable(String name, String usual) {
    String value = System.getenv(name);
    return value == null || value.isEmpty() ? usual : value;
  }

  /**
   * Asks these processes to end, and kills those that are still running after {@code patience}
   * nanoseconds.
   */
  public static void end(List<ProcessHandle> processes, long patience) {
    long deadline = System.nanoTime() + patience;
    processes.forEach(ProcessHandle::destroy);
    while (processes.stream().anyMatch(Shells::isRunning) && System.nanoTime() < deadline) {
      Threads.sleep(patience / 100);
    }
    processes.forEach(ProcessHandle::destroyForcibly);
  }

  /**
   * Unlike {@code isAlive}, this is false for a zombie: a process that has ended but has not been
   * waited for.
   */
  public static boolean isRunning(ProcessHandle process) {
    return process.isAlive() && process.info().command().isPresent();
  }
}
