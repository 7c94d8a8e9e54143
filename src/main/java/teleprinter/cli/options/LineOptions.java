package teleprinter.cli.options;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Parameters;
import teleprinter.line.LineAddress;
import teleprinter.station.Lines;

/** The line that a command works on. */
public final class LineOptions extends ForceBaudOption {
  @Parameters(index = "0", paramLabel = "LINE", description = "A " + Lines.FORMS + ".")
  public String name;

  public LineAddress address() {
    return Lines.address(name, forceBaud);
  }

  public static boolean areOne(LineAddress line, LineAddress other) {
    Path first = line.file().orElse(null);
    Path second = other.file().orElse(null);
    try {
      return line.name().equals(other.name())
          || (first != null && second != null && Files.isSameFile(first, second));
    } catch (IOException gone) {
      return false;
    }
  }
}
