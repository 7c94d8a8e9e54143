package teleprinter.station;

import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.SECOND;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import teleprinter.frame.Signal;
import teleprinter.frame.Symbol;
import teleprinter.line.Line;
import teleprinter.system.Owner;
import teleprinter.system.Threads;

/** One opening of a line, until the line is closed or lost. It has a thread for each direction. */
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

  void start(Owner owner) {
    threads.add(Threads.start("line-reader", owner, this::read));
    threads.add(Threads.start("line-writer", owner, this::write));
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
      // Each write offers about twice what the line took last time, so that a slow line causes
      // little copying.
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
      // The loss is reported a moment later, so that the reading thread can first get the far end's
      // last output.
      Threads.waitFor(loss, 300 * MILLISECOND);
      loss.complete(e);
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
      // The reading thread reports the loss.
    }
  }

  /** Stops writing, and makes the outbox's count of what the line took final. */
  void finishWriting() {
    writing = false;
    outbox.wakeWriter();
    if (!loss.isDone() && !threads.isEmpty()) {
      // A writing thread that is still stuck holds a single byte, which the line has not taken.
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
