package teleprinter.station;

import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.NEVER;
import static teleprinter.frame.Nanos.SECOND;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import teleprinter.advice.Message;
import teleprinter.failure.LineFailure;
import teleprinter.frame.Signal;
import teleprinter.line.LineAddress;
import teleprinter.line.ProcessEnded;
import teleprinter.system.Owner;
import teleprinter.system.Threads;

/**
 * Keeps a line open. It watches the modem signals, measures what has been sent, and reopens the
 * line when it is lost.
 */
final class ConnectionSupervisor {
  /** Is told what happens to the line. Every call comes on the supervisor's thread. */
  interface Listener {
    void signalsChanged(Set<Signal> on);

    void lost(IOException reason);

    /** All the warnings that the line now has, including those already given. */
    void warnings(List<Message> all);

    /** The connection starts when this returns. */
    void restored(Connection fresh);

    /** The line is present again, but cannot be opened. */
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
   * Opens the line, or throws {@link LineFailure}. {@code steps} is true if a modem signal steps
   * our reader, which needs fast polling.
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

  void start(Owner owner) {
    connection.start(owner);
    thread = Threads.start("line-supervisor", owner, () -> supervise(owner));
  }

  void reopenNoMore() {
    reopens = false;
  }

  /** Stops supervising, and leaves the connection open. */
  void stop() {
    synchronized (this) {
      closing.complete("");
    }
    if (thread != null) {
      Threads.join(thread, SECOND);
    }
  }

  private void supervise(Owner owner) {
    IOException reason;
    do {
      watchUntilLost();
      if (closing.isDone()) {
        return;
      }
      reason = connection.loss().join();
      // Close at once. While the old port is held open, an adapter that is plugged in again gets
      // another name.
      connection.measure();
      connection.close(false);
      if (!(reason instanceof ProcessEnded)) {
        connection.outbox().lineWent();
      }
      listener.lost(reason);
    } while (reopens && !ProcessEnded.neverRan(reason) && reopen(owner));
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
      Threads.waitFor(either, poll);
    }
  }

  private boolean reopen(Owner owner) {
    String reported = "";
    while (!Threads.waitFor(closing, RETRY)) {
      try {
        address.checkIsBack();
        Connection fresh = opener.get();
        if (adopt(fresh, owner)) {
          return true;
        }
        fresh.close(false);
      } catch (LineFailure e) {
        // The user already knows that the line is absent. Only a line that is back and cannot be
        // opened is reported.
        String message = String.valueOf(e.getMessage());
        if (!e.isAbsence() && !message.equals(reported)) {
          listener.refused(e.message());
        }
        reported = message;
      }
    }
    return false;
  }

  /**
   * Opening can take long. A line that opens after {@link #stop} is not adopted, since nobody would
   * close it.
   */
  private synchronized boolean adopt(Connection fresh, Owner owner) {
    if (closing.isDone()) {
      return false;
    }
    connection = fresh;
    listener.restored(fresh);
    fresh.start(owner);
    return true;
  }
}
