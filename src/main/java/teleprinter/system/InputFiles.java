package teleprinter.system;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import teleprinter.failure.BadInput;
import teleprinter.failure.Words;

/** Opens the files that users name. The name "-" is standard input. */
public final class InputFiles {
  public static final int MEBIBYTE = 1 << 20;

  private InputFiles() {}

  public static boolean isStandardInput(Path file) {
    return file.toString().equals("-");
  }

  public static void checkStandardInputIsReadOnce(List<Path> files) {
    if (files.stream().filter(InputFiles::isStandardInput).count() > 1) {
      throw new BadInput(
          "- is named twice, but standard input can be read only once. Use a file for one of"
              + " them.");
    }
  }

  public static String name(Path file) {
    return isStandardInput(file) ? "standard input" : file.toString();
  }

  /** Opens a file, refusing at once one that is known to be past the limit. */
  public static InputStream open(Path file, long limit) {
    if (isStandardInput(file)) {
      return System.in;
    }
    if (Files.isDirectory(SystemText.checked(file))) {
      throw new BadInput(file + " is a folder. Name a file.");
    }
    try {
      if (FileNames.isStream(file)) {
        // Unlike Files.newInputStream, FileInputStream can read pipes.
        return new FileInputStream(file.toFile());
      }
      if (Files.size(file) > limit) {
        throw tooLarge(file, limit);
      }
      return Files.newInputStream(file);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  public static byte[] read(Path file, int limit) {
    try (InputStream in = open(file, limit)) {
      // Buffered because FileInputStream's own bulk read seeks, which a pipe refuses.
      byte[] bytes = new BufferedInputStream(in).readNBytes(limit + 1);
      if (bytes.length > limit) {
        throw tooLarge(file, limit);
      }
      return bytes;
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  public static BadInput tooLarge(Path file, long limit) {
    return new BadInput(
        name(file)
            + " is larger than the limit of "
            + limit / MEBIBYTE
            + " MiB. Check that it is the right file, or split it.");
  }

  public static BadInput unreadable(Path file, IOException cause) {
    return new BadInput(
        "cannot read "
            + name(file)
            + ": "
            + Words.reason(cause)
            + ". Check the name and its permissions.",
        cause);
  }
}
