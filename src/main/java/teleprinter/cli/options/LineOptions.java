package teleprinter.cli.options;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import teleprinter.line.LineAddress;
import teleprinter.station.Lines;

/** The line that a command works on. */
public final class LineOptions {
  @Parameters(index = "0", paramLabel = "LINE", description = "A " + Lines.FORMS + ".")
  public String name;

  @Option(
      names = "--force-baud",
      description =
          "Try a baud rate that this kind of adapter normally cannot do, for example if its chip"
              + " was reprogrammed.")
  public boolean forceBaud;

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
