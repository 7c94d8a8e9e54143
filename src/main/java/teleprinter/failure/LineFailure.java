package teleprinter.failure;

import org.jspecify.annotations.Nullable;
import teleprinter.advice.Message;

/** A line that cannot be opened, or was lost. The message is complete, and is for the user. */
public final class LineFailure extends RuntimeException implements Message.Carrier {
  private final transient Message message;
  private final boolean absence;

  public LineFailure(String message) {
    this(Message.of(message));
  }

  public LineFailure(Message message) {
    this(message, null, false);
  }

  public LineFailure(String message, Throwable cause) {
    this(Message.of(message), cause, false);
  }

  private LineFailure(Message message, @Nullable Throwable cause, boolean absence) {
    super(message.toString(), cause);
    this.message = message;
    this.absence = absence;
  }

  /** The line does not exist or does not answer, as opposed to existing and refusing to open. */
  public static LineFailure absent(String message) {
    return absent(Message.of(message));
  }

  public static LineFailure absent(Message message) {
    return new LineFailure(message, null, true);
  }

  @Override
  public Message message() {
    return message;
  }

  public boolean isAbsence() {
    return absence;
  }
}
