package teleprinter.machine.send;

/** The states of a {@link Job}. Every transition between them is in {@link #after}. */
public enum JobState {
  /** The job sends whenever it has the turn and nothing holds it. */
  RUNNING,

  /**
   * The line was lost and the far end may have restarted, so only the user may let the job go on.
   */
  PAUSED,

  /** The user stopped the job. It still sends any control that it owes, such as a closing DC4. */
  CANCELLED,

  /** The run is ending. The job still sends any control that it owes. */
  WINDING_DOWN,

  /** The run is ending, and the user never let the job go on after the line was lost. */
  ABANDONED,

  /** Something went wrong that the job cannot get past. */
  FAILED,
  /** The job's result has been reported. */
  ENDED;

  /** What can happen to a job. */
  public enum Event {
    /** The line was lost at a place from which the job cannot safely go on by itself. */
    PAUSE,

    /** The user said to go on. */
    RESUME,

    CANCEL,
    FAIL,
    /** The reader's lever went back to START before its job had ended. */
    RESTART,

    WIND_DOWN,

    END
  }

  /** The state that follows an event. An event that does not apply leaves the state as it is. */
  JobState after(Event event) {
    return switch (event) {
      case PAUSE -> this == RUNNING ? PAUSED : this;
      case RESUME -> this == PAUSED ? RUNNING : this;
      case CANCEL -> isStopped() ? this : CANCELLED;
      case FAIL -> isStopped() ? this : FAILED;
      case RESTART -> this == PAUSED || this == CANCELLED ? RUNNING : this;
      case WIND_DOWN -> isStopped() ? this : this == PAUSED ? ABANDONED : WINDING_DOWN;
      case END -> ENDED;
    };
  }

  /** Whether the job may send no more of its data. */
  boolean isStopped() {
    return this != RUNNING && this != PAUSED;
  }
}
