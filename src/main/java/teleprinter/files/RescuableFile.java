package teleprinter.files;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import teleprinter.failure.BadInput;
import teleprinter.failure.Words;
import teleprinter.machine.Notice;
import teleprinter.station.Outcome;
import teleprinter.station.Station;
import teleprinter.system.FileNames;
import teleprinter.system.OutputFiles;
import teleprinter.system.UserFolder;

/**
 * A file whose writes wait for the disk. If its disk fails or fills, the file is copied to a rescue
 * folder and continues there. If it is a pipe that nobody reads, the unwritten rest goes to that
 * folder.
 */
final class RescuableFile {
  private final Station<?> station;
  private final Deque<Path> rescueFolders = new ArrayDeque<>(rescueFolders());
  private Path path;
  private @Nullable FileChannel channel;
  private volatile @Nullable PipeWriter pipe;

  /**
   * The offset of this file's first byte in the whole output. It is 0 unless the file continues a
   * failed pipe or device.
   */
  private long origin;

  private long end;
  private boolean abandoned;

  /** Creates or empties the file. Throws {@link BadInput}. */
  RescuableFile(Path path, Station<?> station, Runnable pipeFailed) {
    this.path = path;
    this.station = station;
    if (FileNames.isStream(path)) {
      pipe = new PipeWriter(path, pipeFailed, station);
      return;
    }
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
  }

  /** The rescue folders, in order of preference. */
  static List<Path> rescueFolders() {
    return List.of(UserFolder.STATE.path(), Path.of(System.getProperty("java.io.tmpdir")));
  }

  /** False for a pipe or a device, where what is written cannot be changed. */
  boolean isSeekable() {
    return pipe == null;
  }

  /**
   * Replaces the content from a position onward. Returns false if even the rescue folders failed.
   */
  boolean writeFrom(long position, byte[] bytes) {
    while (!abandoned) {
      try {
        if (pipe == null) {
          put(requireNonNull(channel), position, bytes);
        } else {
          pipe.add(bytes, (int) Math.min(bytes.length, Math.max(0, end - position)));
          end = Math.max(end, position + bytes.length);
          pipe.check();
        }
        return true;
      } catch (IOException e) {
        rescue(e);
      }
    }
    return false;
  }

  private void put(FileChannel file, long position, byte[] bytes) throws IOException {
    long skipped = Math.max(0, origin - position);
    ByteBuffer rest = ByteBuffer.wrap(bytes).position((int) Math.min(bytes.length, skipped));
    while (rest.hasRemaining()) {
      file.write(rest, position + rest.position() - origin);
    }
    long newEnd = position + bytes.length;
    if (newEnd < end) {
      file.truncate(Math.max(0, newEnd - origin));
    }
    end = newEnd;
  }

  /** Rescues a pipe that has failed since the last write. */
  void lookAtPipe() {
    if (pipe != null) {
      writeFrom(end, new byte[0]);
    }
  }

  private void rescue(IOException cause) {
    String failure = "cannot write " + path + ": " + Words.reason(cause) + ". ";
    List<byte[]> unwritten = pipe == null ? List.of() : pipe.close();
    station.fail(Outcome.BAD_INPUT);
    while (!rescueFolders.isEmpty()) {
      if (moveTo(rescueFolders.remove(), unwritten)) {
        station.tell(
            Notice.error(
                failure
                    + "Nothing is lost: writing goes on in "
                    + path
                    + (origin == 0
                        ? ". Make room, then move that file back."
                        : ". That file has all but the first "
                            + Words.count(origin, "byte")
                            + ", which were already written.")));
        return;
      }
    }
    abandoned = true;
    station.tell(
        Notice.error(
            failure
                + "No other folder has room, so the file ends here. Make room; the window can still"
                + " save its paper and tape."));
  }

  private boolean moveTo(Path folder, List<byte[]> unwritten) {
    try {
      Path copy = OutputFiles.newRescueFile(folder, OutputFiles.extension(path));
      try {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(copy))) {
          if (pipe == null) {
            Files.copy(path, out);
          }
          for (byte[] chunk : unwritten) {
            out.write(chunk);
          }
        }
        FileChannel opened = FileChannel.open(copy, StandardOpenOption.WRITE);
        if (pipe != null) {
          origin = end - opened.size();
        }
        closeFailed();
        channel = opened;
      } catch (IOException e) {
        Files.deleteIfExists(copy);
        return false;
      }
      pipe = null;
      path = copy;
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private void closeFailed() {
    try {
      if (channel != null) {
        channel.close();
      }
    } catch (IOException again) {
      // This file's failure is already being reported.
    }
  }

  /** Forces the file to disk, since some file systems report a full disk only then. */
  void close() {
    try {
      if (pipe != null && !abandoned) {
        pipe.finish();
      }
    } catch (IOException e) {
      rescue(e);
    }
    try (FileChannel closing = channel) {
      if (closing != null && !abandoned) {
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
