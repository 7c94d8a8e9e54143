package teleprinter.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import teleprinter.line.LineAddress;
import teleprinter.station.Lines;

/** The line that a command works on. */
final class LineOptions {
  @Parameters(index = "0", paramLabel = "LINE", description = "A " + Lines.FORMS + ".")
  String name;

  @Option(
      names = "--force-baud",
      description =
          "Try a rate that this adapter's chip is known to lack, as for one that was reprogrammed.")
  boolean forceBaud;

  LineAddress address() {
    return Lines.address(name, forceBaud);
  }

  static boolean areOne(String line, String other) {
    Path first = fileOf(line);
    Path second = fileOf(other);
    try {
      return line.equals(other)
          || (first != null && second != null && Files.isSameFile(first, second));
    } catch (IOException gone) {
      return false;
    }
  }

  /** A line as a file, if it is one, so that no output can be aimed at it. */
  static @Nullable Path fileOf(@Nullable String line) {
    try {
      return line != null && Files.exists(Path.of(line)) ? Path.of(line) : null;
    } catch (InvalidPathException noFile) {
      return null;
    }
  }
}
