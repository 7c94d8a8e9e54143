package teleprinter.system;

/** Hears of the failure of a thread or a task, so that none fails in silence. */
public interface Owner {
  /** May be called on any thread, and more than once. */
  void failed(Throwable failure);

  /** Runs work on this thread. If the work throws, the owner hears of it and the caller goes on. */
  default void attempt(Runnable work) {
    try {
      work.run();
    } catch (RuntimeException | Error e) {
      failed(e);
    }
  }
}
