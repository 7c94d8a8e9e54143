package teleprinter.failure;

import org.jspecify.annotations.Nullable;

/** A line that cannot be opened, or was lost. The message is complete, and is for the user. */
public final class LineFailure extends RuntimeException {
  private final boolean absence;

  public LineFailure(String message) {
    this(message, null, false);
  }

  public LineFailure(String message, Throwable cause) {
    this(message, cause, false);
  }

  private LineFailure(String message, @Nullable Throwable cause, boolean absence) {
    super(message, cause);
    this.absence = absence;
  }

  /** The line is simply not there, as opposed to being there and refusing. */
  public static LineFailure absent(String message) {
    return new LineFailure(message, null, true);
  }

  public boolean isAbsence() {
    return absence;
  }
}
