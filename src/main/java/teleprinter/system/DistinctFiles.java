package teleprinter.system;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import teleprinter.failure.BadInput;

/** Refuses an output that is also an input or another output, by any name, even with --force. */
public final class DistinctFiles {

  /**
   * The files so far, keyed by their identity on disk, or by real path if they do not exist yet.
   */
  private final Map<Object, Path> named = new HashMap<>();

  private boolean readsStandardInput;

  public DistinctFiles(List<Path> others) {
    for (Path other : others) {
      if (InputFiles.isStandardInput(other)) {
        readsStandardInput = true;
      } else {
        named.putIfAbsent(identity(other), other);
      }
    }
  }

  /** Adds a file, or throws {@link BadInput} if it is the same file as an earlier one. */
  public void addOutput(Path output) {
    if (readsStandardInput) {
      StandardStream.INPUT.checkIsNot(output);
    }
    Object identity = identity(output);
    Path other = named.putIfAbsent(identity, output);
    if (other != null && !identity.equals(identity(FileNames.nullDevice()))) {
      throw new BadInput(
          output
              + (output.equals(other)
                  ? " is named twice"
                  : " and " + other + " are one file, named twice")
              + ", and writing would destroy it. Give each file its own name.");
    }
  }

  private static Object identity(Path file) {
    if (Os.CURRENT == Os.WINDOWS && file.equals(FileNames.nullDevice())) {
      return file;
    }
    try {
      if (!Files.exists(file)) {
        return OutputFiles.destination(file);
      }
      // On Windows, fileKey() is null.
      Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
      return key != null ? key : file.toRealPath();
    } catch (IOException e) {
      throw OutputFiles.unwritable(file, e);
    }
  }
}
