package teleprinter.system;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.failure.BadInput;
import teleprinter.failure.Words;

/** Writes the files that users name, without ever losing a file that was there. */
public final class OutputFiles {
  /** Writes a file's content. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private static final int MOST_LINKS = 40;

  private OutputFiles() {}

  /** Finds out, without touching it, whether a file can be written. */
  public static void check(Path file, boolean replace) {
    if (file.equals(FileNames.nullDevice())) {
      return;
    }
    if (Files.isDirectory(SystemText.checked(file))) {
      throw new BadInput(file + " is a folder. Name a file to write.");
    }
    try {
      if (Files.exists(file)) {
        if (!replace && Files.isRegularFile(file) && Files.size(file) > 0) {
          throw new BadInput(
              Message.of(
                  file + " already exists. Choose another name, or ",
                  Cure.Plain.REPLACE,
                  " to replace it."));
        }
        if (!Files.isWritable(file)) {
          throw new AccessDeniedException(file.toString());
        }
        if (Os.CURRENT == Os.WINDOWS) {
          // Only opening the file shows whether another program has locked it.
          Files.newByteChannel(file, StandardOpenOption.WRITE).close();
        }
      } else if (!Files.isSymbolicLink(file)) {
        // Permission bits cannot tell: root may not write in /proc, and a name may be too long.
        Files.delete(Files.createFile(file));
      }
    } catch (IOException e) {
      throw unwritable(file, e);
    }
  }

  /** Where writing to a name leads, through any links, whether or not a file is there yet. */
  static Path destination(Path file) throws IOException {
    Path path = file.toAbsolutePath();
    for (int hops = 0; hops < MOST_LINKS && Files.isSymbolicLink(path); hops++) {
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    Path folder = path.getParent();
    return folder != null && Files.exists(folder)
        ? folder.toRealPath().resolve(path.getFileName())
        : path.normalize();
  }

  /** Writes a whole file. If that fails, a file that was there is left as it was. */
  public static void write(Path file, Content content) {
    try {
      if (FileNames.isStream(file)) {
        stream(file, content);
      } else {
        replace(Files.exists(file) ? file.toRealPath() : destination(file), content);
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
      if (Files.exists(file)) {
        copyMode(file, draft);
      }
      stream(draft, content);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Copies permissions and owner before anything is written, in case the old file was private. */
  private static void copyMode(Path from, Path to) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (view == null) {
      return;
    }
    PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
    try {
      view.setPermissions(old.permissions());
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (FileSystemException notAllowed) {
      // Only root may change a file's owner, and some file systems have no permissions.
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
    boolean mayBeLocked =
        Os.CURRENT == Os.WINDOWS
            && cause instanceof FileSystemException
            && Files.isRegularFile(file);
    return new BadInput(
        "cannot write "
            + file
            + ": "
            + Words.reason(cause)
            + (mayBeLocked
                ? ". Close any program that has it open, such as a PDF viewer, or choose another"
                    + " name."
                : ". Choose a folder that exists, has room and is yours to write in."),
        cause);
  }

  /** The ending of a file's name, in lower case and without the dot. */
  public static String extension(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }
}
