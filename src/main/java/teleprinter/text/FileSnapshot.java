package teleprinter.text;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;
import teleprinter.failure.BadInput;
import teleprinter.failure.Words;
import teleprinter.system.InputFiles;

/**
 * A private copy of a file or a pipe, which can be read many times and which nothing can change.
 */
final class FileSnapshot implements Closeable {
  /** A larger copy goes to a temporary file, so that memory does not grow with the file's size. */
  private static final int MOST_IN_MEMORY = InputFiles.MEBIBYTE / 4;

  private final byte[] start;
  private final @Nullable FileChannel rest;

  private FileSnapshot(byte[] start, @Nullable FileChannel rest) {
    this.start = start;
    this.rest = rest;
  }

  /** Throws {@link BadInput} if the file is over the limit, or changes while it is copied. */
  static FileSnapshot of(Path file, long limit) throws IOException {
    try (InputStream in = InputFiles.open(file, limit)) {
      String before = version(file);
      byte[] start = in.readNBytes(MOST_IN_MEMORY);
      FileSnapshot copy =
          new FileSnapshot(start, start.length < MOST_IN_MEMORY ? null : temporaryFile(file));
      try {
        copy.addRest(in, file, limit);
        if (!version(file).equals(before)) {
          throw new BadInput(
              InputFiles.name(file)
                  + " changed while it was being read. Try again when nothing is writing to it.");
        }
        return copy;
      } catch (IOException | BadInput e) {
        copy.close();
        throw e;
      }
    }
  }

  /** A text that differs once the file has been written to. A pipe has only one version. */
  private static String version(Path file) throws IOException {
    return InputFiles.isStandardInput(file) || !Files.isRegularFile(file)
        ? ""
        : Files.size(file) + " " + Files.getLastModifiedTime(file);
  }

  private static FileChannel temporaryFile(Path original) {
    try {
      return FileChannel.open(
          Files.createTempFile("teleprinter", null),
          StandardOpenOption.READ,
          StandardOpenOption.WRITE,
          StandardOpenOption.DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw noRoom(original, e);
    }
  }

  private void addRest(InputStream in, Path original, long limit) throws IOException {
    if (rest == null) {
      return;
    }
    for (byte[] part = in.readNBytes(MOST_IN_MEMORY);
        part.length > 0;
        part = in.readNBytes(MOST_IN_MEMORY)) {
      if (start.length + rest.size() + part.length > limit) {
        throw InputFiles.tooLarge(original, limit);
      }
      try {
        Channels.newOutputStream(rest).write(part);
      } catch (IOException e) {
        throw noRoom(original, e);
      }
    }
  }

  private static BadInput noRoom(Path original, IOException cause) {
    return new BadInput(
        "cannot keep a copy of "
            + InputFiles.name(original)
            + " in "
            + System.getProperty("java.io.tmpdir")
            + ": "
            + Words.reason(cause)
            + ". Make room in that folder.",
        cause);
  }

  /** Reads the copy from its start. Any earlier stream must no longer be used. */
  InputStream bytes() throws IOException {
    InputStream first = new ByteArrayInputStream(start);
    if (rest == null) {
      return first;
    }
    return new SequenceInputStream(
        first,
        new FilterInputStream(Channels.newInputStream(rest.position(0))) {
          /** A sequence closes each stream at its end, but the copy will be read again. */
          @Override
          public void close() {}
        });
  }

  @Override
  public void close() throws IOException {
    if (rest != null) {
      rest.close();
    }
  }
}
