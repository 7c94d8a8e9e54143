package teleprinter.windows;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.api.parallel.ResourceLock;
import teleprinter.testing.Child;
import teleprinter.testing.Eventually;
import teleprinter.testing.FarEnd;
import teleprinter.testing.Locks;
import teleprinter.testing.ProductTest;
import teleprinter.testing.Pty;
import teleprinter.testing.Tools;

/** For tests of the Windows build, with a real Java for Windows, under Wine. */
@ExtendWith(Wine.Shared.class)
@Execution(ExecutionMode.CONCURRENT)
@ResourceLock(Locks.WINDOWS_ON_DISPLAY)
abstract class WineTest extends ProductTest {
  Wine wine;

  @BeforeEach
  final void useWine(Wine shared) {
    wine = shared;
    // Wine's processes are no children of ours, and one that a failed test left would take the next
    // test's port.
    owned(
        () -> {
          try (Child kill =
              new Child(
                  wine.program(
                      folder, List.of("taskkill", "/f", "/im", "java.exe", "/im", "javaw.exe")))) {
            kill.exitCode();
          }
        });
  }

  final Child windows(String... words) {
    return owned(new Child(wine.program(folder, List.of(words))));
  }

  /** The command that runs a launcher. The words are split at spaces. */
  final ProcessBuilder launch(String launcher, String words) {
    return wine.program(
        folder, Stream.concat(Stream.of(launcher), Stream.of(words.split(" "))).toList());
  }

  /** The archive's own launcher. */
  final Child teleprinter(String words) {
    return owned(new Child(launch(wine.launcher(), words)));
  }

  final Pty com3() throws IOException {
    return owned(new Pty(wine.port("COM3")));
  }

  final FarEnd onCom3(FarEnd far) throws IOException {
    owned(new Pty(wine.port("COM3"), far));
    return far;
  }

  /** A test's own class, on the Java for Windows, with the product on its class path. */
  final Child helper(Class<?> main, String words) {
    return owned(
        new Child(
            wine.program(
                folder,
                Stream.concat(
                        Stream.of(
                            System.getenv("TELEPRINTER_TEST_WINDOWS_JAVA") + "/bin/java.exe",
                            "-cp",
                            Wine.windowsName(Path.of("target/test-classes"))
                                + ";"
                                + Wine.windowsName(Path.of("target/win/app/lib/teleprinter.jar")),
                            main.getName()),
                        Stream.of(words.split(" ")))
                    .toList())));
  }

  static void needDisplay() {
    Tools.need(System.getenv("TELEPRINTER_TEST_DISPLAY") != null, "a display of the tests' own");
  }

  /** Gives the keyboard to the window whose title starts so. */
  static void focus(String title) {
    Eventually.holds(
        () -> {
          Tools.output(
              "xdotool", "search", "--onlyvisible", "--name", "^" + title, "windowactivate");
          assertThat(Tools.output("xdotool", "getactivewindow", "getwindowname"))
              .containsPattern("^" + title);
        });
  }
}
