package teleprinter.station;

import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.SECOND;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import teleprinter.frame.Signal;
import teleprinter.frame.Symbol;
import teleprinter.line.Line;
import teleprinter.system.Threads;

/** One life of a line, from its opening to its loss, with a thread for each direction. */
final class Connection {

  private static final long PATIENCE = 2 * SECOND;
  private static final long DSR_POLL = 2 * MILLISECOND;

  private final Line line;
  private final long characterTime;
  private final boolean obeysDsr;
  private final Inbox inbox;
  private final Outbox outbox;
  private final Runnable wakeStation;
  private final CompletableFuture<IOException> loss = new CompletableFuture<>();
  private final List<Thread> threads = new ArrayList<>();
  private volatile boolean open = true;
  private volatile boolean writing = true;

  /** No driver holds its output for DSR, so with {@code obeysDsr} the writing thread does. */
  Connection(
      Line line,
      long characterTime,
      boolean obeysDsr,
      Inbox inbox,
      int capacity,
      Runnable wakeStation) {
    this.line = line;
    this.characterTime = characterTime;
    this.obeysDsr = obeysDsr;
    this.inbox = inbox;
    outbox = new Outbox(capacity, line.mostUnwritten());
    this.wakeStation = wakeStation;
  }

  void start() {
    threads.add(Threads.start("line-reader", this::read));
    threads.add(Threads.start("line-writer", this::write));
  }

  Line line() {
    return line;
  }

  Outbox outbox() {
    return outbox;
  }

  /** Completed with the reason when the line fails. */
  CompletableFuture<IOException> loss() {
    return loss;
  }

  private void read() {
    short[] symbols = new short[Inbox.BATCH + 1];
    try {
      while (open) {
        if (inbox.awaitRoom()) {
          int count = line.read(symbols);
          inbox.add(symbols, count);
          if (count > 0) {
            wakeStation.run();
          }
        } else if (!line.isAlive()) {
          throw new IOException("it is gone");
        }
      }
    } catch (IOException e) {
      loss.complete(e);
    }
  }

  private void write() {
    byte[] bytes = new byte[outbox.capacity()];
    try {
      // No more is copied than the line took last time, and a little, to find out if it wants more.
      int done = bytes.length;
      while (writing) {
        int count = outbox.peek(bytes, Math.min(bytes.length, 2 * done + 1), () -> writing);
        while (writing && obeysDsr && !line.signals().contains(Signal.DSR)) {
          Threads.sleep(DSR_POLL);
        }
        if (!writing) {
          return;
        }
        done = count < 0 ? sendBreak() : line.write(bytes, count);
        if (outbox.written(done)) {
          wakeStation.run();
        }
        while (writing && line.isBackedUp()) {
          Threads.sleep(Math.max(MILLISECOND, characterTime / 2));
        }
      }
    } catch (IOException e) {
      // What the far end sent before it went is still to be read, so the reader has a moment.
      loss.completeOnTimeout(e, 300, TimeUnit.MILLISECONDS);
    }
  }

  private int sendBreak() throws IOException {
    line.drain(PATIENCE);
    line.setBreak(true);
    Threads.sleep(Symbol.breakTime(characterTime));
    line.setBreak(false);
    return 1;
  }

  /** Finds out how much of what was written has left this computer. */
  void measure() {
    long written = outbox.writtenSoFar();
    try {
      if (outbox.inLine() > 0) {
        outbox.measured(written, line.unwritten());
        wakeStation.run();
      }
    } catch (IOException gone) {
      // The reader reports that.
    }
  }

  /** Writes no more, and leaves the outbox with the last word on what the line took. */
  void finishWriting() {
    writing = false;
    outbox.wakeWriter();
    if (!loss.isDone()) {
      // One that is stuck in a write has a single byte, which the line has not taken.
      Threads.join(threads.get(1), 2 * Line.READ_WAIT);
      line.drain(outbox.untaken() == 0 ? PATIENCE : 0);
      measure();
      if (outbox.inLine() > 0) {
        line.abandonOutput();
      }
    }
  }

  void close(boolean exiting) {
    open = false;
    writing = false;
    outbox.wakeWriter();
    if (exiting) {
      line.closeAtExit();
    } else {
      line.close();
    }
    for (Thread thread : threads) {
      Threads.join(thread, exiting ? 2 * Line.READ_WAIT : PATIENCE);
    }
  }
}
