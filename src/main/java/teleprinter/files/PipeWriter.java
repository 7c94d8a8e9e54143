package teleprinter.files;

import static teleprinter.frame.Nanos.SECOND;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import teleprinter.system.Owner;
import teleprinter.system.Threads;

/**
 * Writes to a pipe or a device on its own thread, so that a stalled reader holds up neither the
 * line nor the other files.
 */
final class PipeWriter {
  /** A write of this size to a pipe is atomic, so we know exactly what is unwritten. */
  private static final int CHUNK = 512;

  private static final int MOST_WAITING = 16 << 20;

  /** What a chunk costs in memory besides its bytes. */
  private static final int OVERHEAD = 32;

  private static final long PATIENCE = SECOND;

  /**
   * Longer than {@link #PATIENCE}, since at the end nothing else is held up, and a reader may be
   * slow to start.
   */
  private static final long LAST_PATIENCE = 5 * SECOND;

  private final Deque<byte[]> chunks = new ArrayDeque<>();
  private final Thread thread;
  private @Nullable FileChannel channel;
  private @Nullable IOException failure;
  private long waiting;
  private boolean closed;

  /** {@code failed} is run on the writing thread, after which {@link #check} throws. */
  PipeWriter(Path path, Runnable failed, Owner owner) {
    thread = Threads.start("pipe", owner, () -> run(path, failed));
  }

  private void run(Path path, Runnable failed) {
    // Opening a FIFO waits for its reader.
    try (FileChannel opened = FileChannel.open(path, StandardOpenOption.WRITE)) {
      for (byte[] chunk = first(opened); chunk != null; chunk = first(opened)) {
        for (ByteBuffer rest = ByteBuffer.wrap(chunk); rest.hasRemaining(); ) {
          opened.write(rest);
        }
        written();
      }
    } catch (IOException e) {
      synchronized (this) {
        failure = e;
        notifyAll();
      }
      failed.run();
    }
  }

  private synchronized byte @Nullable [] first(FileChannel opened) {
    channel = opened;
    while (chunks.isEmpty() && !closed) {
      Threads.await(this, 3600 * SECOND);
    }
    return closed ? null : chunks.peek();
  }

  private synchronized void written() {
    waiting -= chunks.isEmpty() ? 0 : chunks.remove().length + OVERHEAD;
    notifyAll();
  }

  synchronized void add(byte[] bytes, int start) {
    for (int from = start; from < bytes.length; from += CHUNK) {
      chunks.add(Arrays.copyOfRange(bytes, from, Math.min(bytes.length, from + CHUNK)));
      waiting += chunks.getLast().length + OVERHEAD;
    }
    notifyAll();
  }

  /**
   * Throws if writing has failed, or if the backlog is large and nothing is being read. Waits for a
   * reader that is only slow.
   */
  void check() throws IOException {
    awaitDownTo(MOST_WAITING, PATIENCE);
  }

  void finish() throws IOException {
    awaitDownTo(0, LAST_PATIENCE);
    close();
  }

  private synchronized void awaitDownTo(long most, long patience) throws IOException {
    long deadline = 0;
    for (long known = -1; failure == null && waiting > most; ) {
      if (waiting != known) {
        deadline = System.nanoTime() + patience;
      }
      known = waiting;
      if (System.nanoTime() > deadline) {
        throw new IOException("nothing is reading it");
      }
      Threads.await(this, deadline - System.nanoTime());
    }
    if (failure != null) {
      throw failure;
    }
  }

  /** Stops writing, and returns what was not written. */
  List<byte[]> close() {
    FileChannel opened;
    synchronized (this) {
      closed = true;
      opened = channel;
      notifyAll();
    }
    if (opened != null) {
      try {
        opened.close();
      } catch (IOException e) {
        // A pipe has no buffer of ours, so a failed close loses nothing.
      }
      Threads.join(thread, PATIENCE);
    }
    synchronized (this) {
      return List.copyOf(chunks);
    }
  }
}
