package teleprinter.system;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;

/** Files that are packed in the jar. */
public final class Resources {
  /** DejaVu Sans Mono, the face of everything that is printed. */
  public static final String TYPE_FONT = "/teleprinter/fonts/DejaVuSansMono.ttf";

  /** DejaVu Sans, the face of the window's controls. */
  public static final String LABEL_FONT = "/teleprinter/fonts/DejaVuSans.ttf";

  private Resources() {}

  public static byte[] read(String path) {
    try (InputStream in = requireNonNull(Resources.class.getResourceAsStream(path), path)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Copies a resource to disk, unless it is already there. The file appears atomically, since
   * several processes may start together.
   */
  public static Path unpack(String path, Path file) throws IOException {
    byte[] bytes = read(path);
    if (Files.isRegularFile(file) && Arrays.equals(bytes, Files.readAllBytes(file))) {
      return file;
    }
    Path draft = Files.createTempFile(Files.createDirectories(file.getParent()), "draft", null);
    return Files.move(Files.write(draft, bytes), file, StandardCopyOption.ATOMIC_MOVE);
  }
}
