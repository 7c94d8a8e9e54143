package teleprinter.system;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import teleprinter.failure.BadInput;
import teleprinter.failure.Words;

/** Makes the files that users name, without ever costing them one that they had. */
public final class OutputFiles {
  /** Writes a file's content. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private OutputFiles() {}

  /** Finds out, without touching it, whether a file can be written. */
  public static void check(Path file, boolean replace) {
    if (Files.isDirectory(file)) {
      throw new BadInput(file + " is a folder. Name a file to write.");
    }
    try {
      if (Files.exists(file)) {
        if (!replace && Files.isRegularFile(file) && Files.size(file) > 0) {
          throw new BadInput(
              file + " already exists. Choose another name, or add --force to replace it.");
        }
        if (!Files.isWritable(file)) {
          throw new AccessDeniedException(file.toString());
        }
      } else if (!Files.isSymbolicLink(file)) {
        // Permission bits cannot tell: root may not write in /proc, and a name may be too long.
        Files.delete(Files.createFile(file));
      }
    } catch (IOException e) {
      throw unwritable(file, e);
    }
  }

  /** Refuses an output that is also an input or another output, even with --force. */
  public static void checkDistinct(Path output, Path other) {
    try {
      boolean same =
          (Files.exists(output) && Files.exists(other))
              ? Files.isRegularFile(output) && Files.isSameFile(output, other)
              : output.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
      if (same) {
        throw new BadInput(
            output + " is named twice, and writing would destroy it. Give each file its own name.");
      }
    } catch (IOException e) {
      throw unwritable(output, e);
    }
  }

  /** Writes a whole file. If that fails, a file that was there is left as it was. */
  public static void write(Path file, Content content) {
    try {
      if (!Files.exists(file)) {
        replace(file.toAbsolutePath(), content);
      } else if (Files.isRegularFile(file)) {
        replace(file.toRealPath(), content);
      } else {
        stream(file, content);
      }
    } catch (IOException e) {
      throw unwritable(file, e);
    } catch (UncheckedIOException e) {
      throw unwritable(file, requireNonNull(e.getCause()));
    }
  }

  private static void replace(Path file, Content content) throws IOException {
    Path draft =
        file.resolveSibling(
            ".teleprinter-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    Files.createFile(draft);
    try {
      stream(draft, content);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void stream(Path file, Content content) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
      content.writeTo(out);
    }
  }

  /** Makes a new, empty file for something that could not be kept where it belongs. */
  public static Path newRescueFile(Path folder, String extension) throws IOException {
    return Files.createTempFile(
        Files.createDirectories(folder), "rescued-", extension.isEmpty() ? "" : "." + extension);
  }

  public static BadInput unwritable(Path file, IOException cause) {
    return new BadInput(
        "cannot write "
            + file
            + ": "
            + Words.reason(cause)
            + ". Choose a folder that exists, has room and is yours to write in.",
        cause);
  }

  /** The ending of a file's name, in lower case and without the dot. */
  public static String extension(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }
}
