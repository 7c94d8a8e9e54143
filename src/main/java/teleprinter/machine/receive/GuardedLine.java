package teleprinter.machine.receive;

/** What a {@link LoopGuard} needs of the line that it tests. */
public interface GuardedLine {
  /**
   * Sends a marker ahead of all other output, and returns its rows without their parity. No marker
   * contains one with a higher number. It starts with this many CRs.
   */
  String sendMarker(int number, int returns);

  boolean isSendingMarker();

  /** Whether anything waits to be printed. */
  boolean hasOutput();

  /** Whether a job has the line to itself, so that nothing crosses the bridge. */
  boolean isTaken();

  boolean isUp();

  /** A row was dropped that was no echo. */
  void keyLost(int row, boolean surelyReturn, long now);

  boolean isReturn(int row);
}
