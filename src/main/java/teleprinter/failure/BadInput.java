package teleprinter.failure;

import teleprinter.advice.Message;

/** An option, profile or file that cannot be used. The message is complete, and is for the user. */
public final class BadInput extends RuntimeException implements Message.Carrier {
  private final transient Message message;

  public BadInput(String message) {
    super(message);
    this.message = Message.of(message);
  }

  public BadInput(String message, Throwable cause) {
    super(message, cause);
    this.message = Message.of(message);
  }

  public BadInput(Message message) {
    super(message.toString());
    this.message = message;
  }

  @Override
  public Message message() {
    return message;
  }
}
