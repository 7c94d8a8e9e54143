package teleprinter.station;

import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.SECOND;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import teleprinter.failure.Words;
import teleprinter.frame.Symbol;
import teleprinter.line.Line;
import teleprinter.system.Threads;

/** One life of a line, from its opening to its loss, with a thread for each direction. */
final class Connection {
  /** How much may wait in the driver, where a DC3 cannot stop it. */
  private static final long DRIVER_BACKLOG = 20 * MILLISECOND;

  private static final long PATIENCE = 2 * SECOND;

  private final Line line;
  private final long characterTime;
  private final Inbox inbox;
  private final Outbox outbox;
  private final Runnable wakeStation;
  private final CompletableFuture<String> loss = new CompletableFuture<>();
  private final List<Thread> threads = new ArrayList<>();
  private volatile boolean open = true;

  Connection(Line line, long characterTime, Inbox inbox, Outbox outbox, Runnable wakeStation) {
    this.line = line;
    this.characterTime = characterTime;
    this.inbox = inbox;
    this.outbox = outbox;
    this.wakeStation = wakeStation;
  }

  void start() {
    threads.add(Threads.start("line-reader", this::read));
    threads.add(Threads.start("line-writer", this::write));
  }

  Line line() {
    return line;
  }

  /** Completed with the reason when the line fails. */
  CompletableFuture<String> loss() {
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
      loss.complete(Words.reason(e));
    }
  }

  private void write() {
    byte[] bytes = new byte[outbox.capacity()];
    try {
      while (open) {
        int count = outbox.peek(bytes, () -> open);
        if (!open) {
          return;
        }
        int done = count < 0 ? sendBreak() : line.write(bytes, count);
        if (outbox.written(done)) {
          wakeStation.run();
        }
        while (open && line.unwritten() > 1 + DRIVER_BACKLOG / characterTime) {
          Threads.sleep(Math.max(MILLISECOND, characterTime / 2));
        }
      }
    } catch (IOException e) {
      // What the far end sent before it went is still to be read, so the reader has a moment.
      loss.completeOnTimeout(Words.reason(e), 300, TimeUnit.MILLISECONDS);
    }
  }

  private int sendBreak() throws IOException {
    line.drain(PATIENCE);
    line.setBreak(true);
    Threads.sleep(Symbol.breakTime(characterTime));
    line.setBreak(false);
    return 1;
  }

  /** Gives what is queued a limited time to leave, and returns how many symbols did not. */
  int drain() {
    long deadline = System.nanoTime() + PATIENCE;
    while (outbox.size() > 0 && !loss.isDone() && System.nanoTime() < deadline) {
      Threads.sleep(MILLISECOND);
    }
    if (!loss.isDone()) {
      line.drain(PATIENCE);
    }
    return outbox.size() + line.unwritten();
  }

  void close(boolean exiting) {
    open = false;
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
