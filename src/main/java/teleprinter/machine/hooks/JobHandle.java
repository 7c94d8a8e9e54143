package teleprinter.machine.hooks;

/** Tells how one particular job has ended. Use it only on the thread that runs the equipment. */
public interface JobHandle {
  /** What messages call the job. */
  String name();

  boolean hasEnded();

  /** Whether the job has ended with all its work done. */
  boolean isComplete();

  /** Whether the job has ended early because the user asked for that. */
  boolean wasCancelled();
}
