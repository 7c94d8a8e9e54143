package teleprinter.station;

/** How a run ended. Later constants are more serious. */
public enum Outcome {
  DONE,
  FAULT,
  BAD_INPUT,
  LINE_LOST;

  public int exitCode() {
    return switch (this) {
      case DONE -> 0;
      case FAULT -> 1;
      case BAD_INPUT -> 2;
      case LINE_LOST -> 3;
    };
  }
}
