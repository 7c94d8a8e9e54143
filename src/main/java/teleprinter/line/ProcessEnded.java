package teleprinter.line;

import java.io.IOException;

/** The process behind a line has ended, and all that it wrote has been read. */
public final class ProcessEnded extends IOException {
  /** How the process ended. */
  public enum How {
    WELL,
    BADLY,
    /** It could not start, or could not connect. */
    NEVER_RAN
  }

  private final How how;

  public ProcessEnded(How how, String message) {
    super(message);
    this.how = how;
  }

  /** Whether this is the reason, and says that a process could not start. */
  public static boolean neverRan(IOException reason) {
    return reason instanceof ProcessEnded end && end.how == How.NEVER_RAN;
  }

  /** A status below 0 is the signal that ended it. */
  public static ProcessEnded withStatus(int status) {
    return status == 0
        ? new ProcessEnded(How.WELL, "it has ended")
        : new ProcessEnded(
            How.BADLY,
            status < 0 ? "it was ended by signal " + -status : "it ended with status " + status);
  }

  public How how() {
    return how;
  }
}
