package teleprinter.line;

import java.io.IOException;

/** The program behind a line has ended, and all that it wrote has been read. */
public final class ProgramEnded extends IOException {
  /** How it went. */
  public enum How {
    WELL,
    BADLY,
    /** It could not start, or could not connect. */
    NEVER_RAN
  }

  private final How how;

  public ProgramEnded(How how, String message) {
    super(message);
    this.how = how;
  }

  public How how() {
    return how;
  }
}
