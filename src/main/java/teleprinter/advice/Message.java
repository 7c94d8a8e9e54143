package teleprinter.advice;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Sentences for the user, with {@link Cure}s that each front end words in its own way. Immutable.
 */
public final class Message {
  private final List<Function<Wording, String>> parts;
  private final List<Cure> cures;

  private Message(List<Function<Wording, String>> parts, List<Cure> cures) {
    this.parts = parts;
    this.cures = cures;
  }

  public static Message of(String text) {
    return new Message(List.of(wording -> text), List.of());
  }

  public static Message of(String before, Cure cure, String after) {
    return of(before).and(cure).and(after);
  }

  /** What a failure has to say, with any cures that it carries. */
  public static Message of(Throwable failure) {
    return failure instanceof Carrier carrier
        ? carrier.message()
        : of(String.valueOf(failure.getMessage()));
  }

  /** An exception whose message has cures. */
  public interface Carrier {
    Message message();
  }

  public Message and(String text) {
    return and(of(text));
  }

  /** A cure that follows a full stop starts a sentence. */
  public Message and(Cure cure) {
    boolean starts = toString().isEmpty() || toString().endsWith(". ");
    return and(
        new Message(
            List.of(wording -> starts ? capital(cure.in(wording)) : cure.in(wording)),
            List.of(cure)));
  }

  private static String capital(String clause) {
    return Character.toUpperCase(clause.charAt(0)) + clause.substring(1);
  }

  public Message and(Message more) {
    return new Message(
        Stream.concat(parts.stream(), more.parts.stream()).toList(),
        Stream.concat(cures.stream(), more.cures.stream()).toList());
  }

  /**
   * Returns this message with its wording passed through {@code own}, whichever front end shows it.
   */
  public Message reworded(UnaryOperator<Wording> own) {
    return new Message(List.of(wording -> in(own.apply(wording))), List.of());
  }

  public List<Cure> cures() {
    return cures;
  }

  public String in(Wording wording) {
    return parts.stream().map(part -> part.apply(wording)).collect(Collectors.joining());
  }

  @Override
  public String toString() {
    return in(Wording.OPTIONS);
  }
}
