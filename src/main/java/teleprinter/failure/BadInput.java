package teleprinter.failure;

/** An option, profile or file that cannot be used. The message is complete, and is for the user. */
public final class BadInput extends RuntimeException {
  public BadInput(String message) {
    super(message);
  }

  public BadInput(String message, Throwable cause) {
    super(message, cause);
  }
}
