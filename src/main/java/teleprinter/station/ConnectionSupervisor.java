package teleprinter.station;

import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.NEVER;
import static teleprinter.frame.Nanos.SECOND;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import teleprinter.advice.Message;
import teleprinter.failure.LineFailure;
import teleprinter.frame.Signal;
import teleprinter.line.LineAddress;
import teleprinter.line.ProgramEnded;
import teleprinter.system.Threads;

/**
 * Keeps a line open: watches its signals and what has left it, and opens it again when it is lost.
 */
final class ConnectionSupervisor {
  /** What it has to tell. Each call is on its own thread. */
  interface Listener {
    void signalsChanged(Set<Signal> on);

    void lost(IOException reason);

    /** Every warning that the line now has, new or not. */
    void warnings(List<Message> all);

    /** The connection starts when this returns. */
    void restored(Connection fresh);

    /** The line is there again, and cannot be used. */
    void refused(Message why);
  }

  private static final long RETRY = 250 * MILLISECOND;
  private static final long POLL = 200 * MILLISECOND;
  private static final long READER_RUN_POLL = 4 * MILLISECOND;

  private final LineAddress address;
  private final Supplier<Connection> opener;
  private final Listener listener;
  private final long poll;
  private final CompletableFuture<String> closing = new CompletableFuture<>();
  private volatile Connection connection;
  private volatile boolean reopens;
  private @Nullable Thread thread;

  /**
   * Opens the line, or throws {@link LineFailure}. {@code steps} is true if a signal steps our
   * reader.
   */
  ConnectionSupervisor(
      LineAddress address,
      Supplier<Connection> opener,
      boolean reopens,
      boolean steps,
      Listener listener) {
    this.address = address;
    this.opener = opener;
    this.reopens = reopens;
    this.listener = listener;
    boolean signals = address.abilities().signals();
    connection = opener.get();
    poll =
        signals && steps
            ? READER_RUN_POLL
            : signals || connection.line().mostUnwritten() > 0 ? POLL : NEVER;
  }

  Connection connection() {
    return connection;
  }

  void start() {
    connection.start();
    thread = Threads.start("line-keeper", this::keep);
  }

  void reopenNoMore() {
    reopens = false;
  }

  /** It leaves the connection as it is. */
  void stop() {
    closing.complete("");
    if (thread != null) {
      Threads.join(thread, SECOND);
    }
  }

  private void keep() {
    do {
      watchUntilLost();
      if (closing.isDone()) {
        return;
      }
      IOException reason = connection.loss().join();
      // At once: while it is held open, an adapter that is plugged in again gets another name.
      connection.measure();
      connection.close(false);
      if (!(reason instanceof ProgramEnded)) {
        connection.outbox().lineWent();
      }
      listener.lost(reason);
    } while (reopens && reopen());
  }

  private void watchUntilLost() {
    CompletableFuture<?> either = CompletableFuture.anyOf(connection.loss(), closing);
    Set<Signal> known = Set.of();
    long measuredAt = System.nanoTime();
    while (!either.isDone()) {
      Set<Signal> on = Set.copyOf(connection.line().signals());
      if (!on.equals(known)) {
        listener.signalsChanged(on);
      }
      known = on;
      if (System.nanoTime() - measuredAt >= POLL) {
        measuredAt = System.nanoTime();
        connection.measure();
        listener.warnings(connection.line().warnings());
      }
      waitFor(either, poll);
    }
  }

  private boolean reopen() {
    String reported = "";
    while (!waitFor(closing, RETRY)) {
      try {
        address.checkIsBack();
        connection = opener.get();
        listener.restored(connection);
        connection.start();
        return true;
      } catch (LineFailure e) {
        // Being absent is what "disconnected" already said; a line that is back and refuses is
        // news.
        String message = String.valueOf(e.getMessage());
        if (!e.isAbsence() && !message.equals(reported)) {
          listener.refused(e.message());
        }
        reported = message;
      }
    }
    return false;
  }

  private static boolean waitFor(Future<?> event, long nanos) {
    try {
      event.get(nanos, TimeUnit.NANOSECONDS);
    } catch (TimeoutException | ExecutionException e) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return true;
  }
}
