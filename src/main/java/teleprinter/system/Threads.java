package teleprinter.system;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** The one way to start a thread. It has an owner, and never keeps the program alive. */
public final class Threads {
  private Threads() {}

  public static Thread start(String name, Owner owner, Runnable work) {
    Thread thread = unstarted(name, owner, work);
    thread.start();
    return thread;
  }

  /** A thread for a shutdown hook, which the system starts. */
  public static Thread unstarted(String name, Owner owner, Runnable work) {
    Thread thread = new Thread(() -> owner.attempt(work), name);
    thread.setDaemon(true);
    return thread;
  }

  /** Whether the shutdown hooks have been set off. This is true before any of them has run. */
  public static boolean isShuttingDown() {
    try {
      // Java has no query for this, but it refuses any change to its hooks from that moment.
      Runtime.getRuntime().removeShutdownHook(new Thread(() -> {}));
      return false;
    } catch (IllegalStateException e) {
      return true;
    }
  }

  /** Waits for an event, but no longer than this. Returns false if the time ran out. */
  public static boolean waitFor(Future<?> event, long nanos) {
    try {
      event.get(nanos, TimeUnit.NANOSECONDS);
    } catch (TimeoutException | ExecutionException e) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return true;
  }

  /** Waits for a thread to end, but no longer than this. */
  public static void join(Thread thread, long nanos) {
    try {
      TimeUnit.NANOSECONDS.timedJoin(thread, nanos);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  public static void sleep(long nanos) {
    try {
      TimeUnit.NANOSECONDS.sleep(nanos);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Waits on a monitor that the caller holds. The caller checks its own condition again. */
  public static void await(Object monitor, long nanos) {
    try {
      TimeUnit.NANOSECONDS.timedWait(monitor, nanos);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
