package teleprinter.windows;

import static teleprinter.frame.Nanos.MILLISECOND;

import com.sun.jna.Function;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import teleprinter.cli.Main;
import teleprinter.system.Threads;

/**
 * Runs the product on Windows with something happening around it. Its first two arguments say what.
 */
final class Surroundings {
  private static final int CTRL_CLOSE_EVENT = 2;
  private static final int ENDED_BY_WINDOWS = 99;

  private Surroundings() {}

  public static void main(String[] arguments) throws IOException {
    String[] command = Arrays.copyOfRange(arguments, 2, arguments.length);
    if (arguments[0].equals("holding")) {
      // As a viewer does, this lets others read the file and not write it.
      try (var held =
          Files.newByteChannel(
              Path.of(arguments[1]),
              StandardOpenOption.READ,
              com.sun.nio.file.ExtendedOpenOption.NOSHARE_WRITE,
              com.sun.nio.file.ExtendedOpenOption.NOSHARE_DELETE)) {
        Main.main(command);
      }
    } else {
      Threads.start(
          "closing",
          Throwable::printStackTrace,
          () -> closeConsoleOnceThereIs(Path.of(arguments[1])));
      Main.main(command);
    }
  }

  /** Does what Windows does: calls the handlers, and ends the process when they return. */
  private static void closeConsoleOnceThereIs(Path file) {
    while (!Files.exists(file)) {
      Threads.sleep(20 * MILLISECOND);
    }
    Function.getFunction("kernel32", "CtrlRoutine").invokeInt(new Object[] {CTRL_CLOSE_EVENT});
    Runtime.getRuntime().halt(ENDED_BY_WINDOWS);
  }
}
