package teleprinter.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import teleprinter.failure.BadInput;
import teleprinter.failure.Words;
import teleprinter.machine.Notice;
import teleprinter.station.Outcome;
import teleprinter.station.Station;
import teleprinter.system.OutputFiles;
import teleprinter.system.UserFolder;

/**
 * A file that is written while the line runs. When its disk fails or fills, it moves whole to
 * another folder and goes on there.
 */
final class GrowingFile {
  private final Station<?> station;
  private final Deque<Path> refuges =
      new ArrayDeque<>(
          List.of(UserFolder.STATE.path(), Path.of(System.getProperty("java.io.tmpdir"))));
  private Path path;
  private FileChannel channel;
  private boolean seekable;

  /**
   * Where in the whole content this file starts: past 0 only when rescued from a pipe or a device.
   */
  private long origin;

  private long end;
  private boolean abandoned;

  /** Creates or empties the file. Throws {@link BadInput}. */
  GrowingFile(Path path, Station<?> station) {
    this.path = path;
    this.station = station;
    try {
      channel =
          FileChannel.open(
              path,
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE,
              StandardOpenOption.TRUNCATE_EXISTING);
    } catch (IOException e) {
      throw OutputFiles.unwritable(path, e);
    }
    seekable = Files.isRegularFile(path);
  }

  /** False for a pipe or a device, where what is written cannot be changed. */
  boolean isSeekable() {
    return seekable;
  }

  /**
   * Makes these bytes the content from a position onward. Returns false if no folder would take
   * them.
   */
  boolean writeFrom(long position, byte[] bytes) {
    while (!abandoned) {
      try {
        put(position, bytes);
        return true;
      } catch (IOException e) {
        rescue(e);
      }
    }
    return false;
  }

  private void put(long position, byte[] bytes) throws IOException {
    long skipped = Math.max(0, (seekable ? origin : end) - position);
    ByteBuffer rest = ByteBuffer.wrap(bytes).position((int) Math.min(bytes.length, skipped));
    while (rest.hasRemaining()) {
      if (seekable) {
        channel.write(rest, position + rest.position() - origin);
      } else {
        channel.write(rest);
      }
    }
    long newEnd = position + bytes.length;
    if (seekable && newEnd < end) {
      channel.truncate(Math.max(0, newEnd - origin));
    }
    end = seekable ? newEnd : Math.max(end, newEnd);
  }

  private void rescue(IOException cause) {
    String failure = "cannot write " + path + ": " + Words.reason(cause) + ". ";
    station.fail(Outcome.BAD_INPUT);
    while (!refuges.isEmpty()) {
      if (moveTo(refuges.remove())) {
        station.tell(
            Notice.error(
                failure
                    + "Nothing is lost: it goes on in "
                    + path
                    + ". Make room, then move that file back."));
        return;
      }
    }
    abandoned = true;
    station.tell(
        Notice.error(
            failure
                + "No other folder has room, so it ends here. Make room; the window can still save"
                + " its paper and tape."));
  }

  private boolean moveTo(Path folder) {
    try {
      Path copy = OutputFiles.newRescueFile(folder, OutputFiles.extension(path));
      try {
        if (seekable) {
          Files.copy(path, copy, StandardCopyOption.REPLACE_EXISTING);
        }
        FileChannel opened = FileChannel.open(copy, StandardOpenOption.WRITE);
        closeFailed();
        channel = opened;
      } catch (IOException e) {
        Files.deleteIfExists(copy);
        return false;
      }
      origin = seekable ? origin : end;
      seekable = true;
      path = copy;
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private void closeFailed() {
    try {
      channel.close();
    } catch (IOException again) {
      // Its failure is being reported.
    }
  }

  /** Some file systems only tell of a full disk now. */
  void close() {
    try (FileChannel closing = channel) {
      if (seekable && !abandoned) {
        closing.force(false);
      }
    } catch (IOException e) {
      station.fail(Outcome.BAD_INPUT);
      station.tell(
          Notice.error(
              "cannot finish "
                  + path
                  + ": "
                  + Words.reason(e)
                  + ". Its end may be missing; check the disk."));
    }
  }
}
