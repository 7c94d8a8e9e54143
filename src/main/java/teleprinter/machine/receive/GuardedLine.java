package teleprinter.machine.receive;

/** What a {@link LoopGuard} needs of the line that it tests. */
public interface GuardedLine {
  /**
   * Sends a marker ahead of all other output, and returns its rows without their parity. No marker
   * contains one with a higher number.
   */
  String sendMarker(int number);

  boolean isSendingMarker();

  /** Whether anything waits to be printed. */
  boolean hasOutput();

  /** Whether a job has the line to itself, so that nothing crosses the bridge. */
  boolean isTaken();

  boolean isUp();

  void ringBell();
}
