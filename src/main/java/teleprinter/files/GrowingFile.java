package teleprinter.files;

import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import teleprinter.frame.Nanos;
import teleprinter.station.Station;
import teleprinter.system.Owner;
import teleprinter.system.Threads;

/**
 * A file that is written while the line runs. It has a thread of its own, so that a slow disk does
 * not delay the station's flow control. Each write is passed on at once, so that a killed process
 * loses next to nothing.
 */
final class GrowingFile {
  /**
   * Beyond this backlog the station does wait, since the only other choice is to lose something.
   */
  private static final int MOST_WAITING = 16 << 20;

  /** What a write costs in memory besides its bytes. */
  private static final int OVERHEAD = 64;

  private final BlockingQueue<Runnable> writes = new LinkedBlockingQueue<>();
  private final Semaphore room = new Semaphore(MOST_WAITING);
  private final RescuableFile file;
  private final Thread thread;
  private volatile boolean incomplete;
  private boolean closed;

  /** Creates or empties the file. Throws {@link BadInput}. */
  GrowingFile(Path path, Station<?> station) {
    this(station, pipeFailed -> new RescuableFile(path, station, pipeFailed));
  }

  GrowingFile(Station<?> station, Function<Runnable, RescuableFile> open) {
    file = open.apply(() -> writes.add(this::lookAtPipe));
    Owner owner =
        failure -> {
          incomplete = true;
          station.failed(failure);
        };
    thread = Threads.start("file", owner, () -> serve(owner));
  }

  private void lookAtPipe() {
    file.lookAtPipe();
  }

  private void serve(Owner owner) {
    while (!closed) {
      owner.attempt(this::writeNext);
    }
  }

  private void writeNext() {
    try {
      writes.take().run();
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** False for a pipe or a device, where what is written cannot be changed. */
  boolean isSeekable() {
    return file.isSeekable();
  }

  /** Whether a write has failed, even in the rescue folders. */
  boolean isIncomplete() {
    return incomplete;
  }

  /** Replaces the content from a position onward. */
  void writeFrom(long position, byte[] bytes) {
    int cost = Math.min(MOST_WAITING, bytes.length + OVERHEAD);
    room.acquireUninterruptibly(cost);
    writes.add(
        () -> {
          try {
            if (!file.writeFrom(position, bytes)) {
              incomplete = true;
            }
          } finally {
            room.release(cost);
          }
        });
  }

  /** Waits until everything is on the disk. */
  void close() {
    writes.add(
        () -> {
          closed = true;
          file.close();
        });
    Threads.join(thread, Nanos.NEVER);
  }
}
