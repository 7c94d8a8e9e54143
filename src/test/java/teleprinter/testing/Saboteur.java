package teleprinter.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import teleprinter.frame.Nanos;
import teleprinter.system.Threads;

/** Makes one of the product's threads throw, with no help from the product. */
public final class Saboteur {
  private Saboteur() {}

  /**
   * Runs the product with the arguments after the first, which names the thread. That thread throws
   * once the file "now" exists.
   */
  public static void main(String[] arguments) {
    Threads.start(
        "saboteur",
        Throwable::printStackTrace,
        () -> {
          while (!Files.exists(Path.of("now"))) {
            Threads.sleep(20 * Nanos.MILLISECOND);
          }
          threadsCalled(arguments[0]).forEach(Saboteur::strike);
          System.err.println("struck");
        });
    teleprinter.cli.Main.main(Arrays.copyOfRange(arguments, 1, arguments.length));
  }

  public static List<Thread> threadsCalled(String name) {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().equals(name))
        .toList();
  }

  /**
   * On Java 17 this throws an error inside the thread. That can crash the serial library, so use it
   * with a socket.
   */
  @SuppressWarnings("deprecation")
  public static void strike(Thread thread) {
    thread.stop();
  }
}
