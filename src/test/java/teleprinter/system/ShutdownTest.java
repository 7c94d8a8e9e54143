package teleprinter.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ShutdownTest {
  /** Runs in a Java of its own. Its hook stands for that of a library, such as JavaFX. */
  static final class Program {
    private Program() {}

    public static void main(String[] arguments) {
      System.out.println("running: " + Threads.isShuttingDown());
      Runtime.getRuntime()
          .addShutdownHook(
              new Thread(() -> System.out.println("in a hook: " + Threads.isShuttingDown())));
    }
  }

  @Test
  void aShutdownIsKnownWithoutAnyHookOfOurs() throws IOException {
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Program.class.getName())
            .start();
    assertThat(new String(java.getInputStream().readAllBytes(), UTF_8).lines())
        .containsExactly("running: false", "in a hook: true");
  }
}
