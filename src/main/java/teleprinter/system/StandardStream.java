package teleprinter.system;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import teleprinter.failure.BadInput;

/** The standard streams, as files that the shell may have redirected. */
public enum StandardStream {
  INPUT("/dev/stdin"),
  OUTPUT("/dev/stdout"),
  ERROR("/dev/stderr");

  private final String path;

  StandardStream(String path) {
    this.path = path;
  }

  /** Refuses a file that this stream is redirected from or to. Only regular files are checked. */
  public void checkIsNot(Path file) {
    Path named = InputFiles.isStandardInput(file) ? Path.of(INPUT.path) : file;
    try {
      if (Files.isRegularFile(named) && Files.isSameFile(named, Path.of(path))) {
        throw new BadInput(
            InputFiles.name(file)
                + " is also standard "
                + name().toLowerCase(Locale.ROOT)
                + ", so it is named twice, and writing would destroy it. Give each file its own"
                + " name.");
      }
    } catch (IOException noSuchName) {
      // The stream is closed, or the system has no name for it.
    }
  }
}
