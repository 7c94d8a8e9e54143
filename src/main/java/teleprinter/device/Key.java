package teleprinter.device;

import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import teleprinter.failure.BadInput;
import teleprinter.failure.Words;

/**
 * One key of a profile: its name and the values that it allows.
 *
 * @param <T> the type of its value
 */
public final class Key<T> {
  private final String name;
  private final Class<T> type;
  private final String allowed;
  private final Function<String, Optional<T>> parser;

  Key(String name, Class<T> type, String allowed, Function<String, Optional<T>> parser) {
    this.name = name;
    this.type = type;
    this.allowed = allowed;
    this.parser = parser;
  }

  static Key<Boolean> flag(String name) {
    return new Key<>(
        name, Boolean.class, "true or false", text -> among(text, new Boolean[] {true, false}));
  }

  static Key<Integer> whole(String name, int least, int most) {
    return new Key<>(
        name,
        Integer.class,
        "a whole number from " + least + " to " + most,
        text ->
            Optional.of(text)
                .filter(t -> t.matches("\\d{1,9}"))
                .map(Integer::valueOf)
                .filter(n -> n >= least && n <= most));
  }

  static Key<Double> decimal(String name, int least, int most) {
    return new Key<>(
        name,
        Double.class,
        "a number from " + least + " to " + most,
        text ->
            Optional.of(text)
                .filter(t -> t.matches("\\d+(\\.\\d+)?"))
                .map(Double::valueOf)
                .filter(n -> n >= least && n <= most));
  }

  static <E extends Enum<E>> Key<E> choice(String name, Class<E> type) {
    StringJoiner spellings = new StringJoiner(", ", "one of ", "");
    for (E value : type.getEnumConstants()) {
      spellings.add(spell(value));
    }
    return new Key<>(
        name, type, spellings.toString(), text -> among(text, type.getEnumConstants()));
  }

  private static <V> Optional<V> among(String text, V[] values) {
    for (V value : values) {
      if (spell(value).equalsIgnoreCase(text)) {
        return Optional.of(value);
      }
    }
    return Optional.empty();
  }

  /** A value as a profile writes it, without quotes. */
  public static String spell(Object value) {
    if (value instanceof Enum<?>) {
      return value.toString().toLowerCase(Locale.ROOT).replace('_', '-');
    }
    return value instanceof Double number ? Words.number(number) : value.toString();
  }

  public String name() {
    return name;
  }

  /** Reads a value; {@code where} starts the message if it is not allowed. */
  T parse(String text, String where) {
    return parser
        .apply(type == String.class ? text : text.strip())
        .orElseThrow(
            () ->
                new BadInput(
                    where
                        + ": "
                        + name
                        + " cannot be "
                        + Device.quote(text)
                        + ". It must be "
                        + allowed
                        + "."));
  }

  T cast(Object value) {
    return type.cast(value);
  }

  @Override
  public String toString() {
    return name;
  }
}
