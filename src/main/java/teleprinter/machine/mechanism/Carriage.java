package teleprinter.machine.mechanism;

/** The active position along the line, and where the carriage really is while it returns. */
final class Carriage {
  private int column;
  private int returnFrom;
  private long returnStart;
  private long returnTime;

  /** The column, counted from 0. It equals the width once the line is full. */
  int column() {
    return column;
  }

  void moveTo(int newColumn) {
    column = newColumn;
  }

  /**
   * Starts a return at the time {@code start}. The carriage takes {@code columnTime} to pass each
   * column.
   */
  void startReturn(long start, long columnTime) {
    // A second CR does not restart a carriage that is already on its way.
    if (column > 0 && start >= returnStart + returnTime) {
      returnFrom = column;
      returnStart = start;
      returnTime = columnTime * column;
    }
    column = 0;
  }

  /** Whether it is at the active position from this time on. */
  boolean isSettled(long time) {
    return returnTime == 0 || time >= returnStart + returnTime;
  }

  /** Where a strike lands: at the active position, unless the carriage has not got there. */
  int landing(long time) {
    long left = returnStart + returnTime - time;
    if (returnTime == 0 || left <= 0) {
      return column;
    }
    return (int)
        Math.max(column, Math.min(returnFrom, (returnFrom * left + returnTime - 1) / returnTime));
  }
}
