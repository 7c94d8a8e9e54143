package teleprinter.machine;

/** Something to tell the user, in whole sentences. */
public record Notice(Kind kind, String text) {
  /** How a notice should be shown. */
  public enum Kind {
    INFO,
    WARNING,
    ERROR,
    /** A job found that the far end does not work. */
    FAULT,
    CONNECTED,
    DISCONNECTED,
    RESULT
  }

  public static Notice info(String text) {
    return new Notice(Kind.INFO, text);
  }

  public static Notice warning(String text) {
    return new Notice(Kind.WARNING, text);
  }

  public static Notice error(String text) {
    return new Notice(Kind.ERROR, text);
  }

  /** What a job found out, or what a demonstration has to say. */
  public static Notice result(String text) {
    return new Notice(Kind.RESULT, text);
  }

  public static Notice fault(String text) {
    return new Notice(Kind.FAULT, text);
  }
}
