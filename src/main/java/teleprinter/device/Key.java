package teleprinter.device;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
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
  private List<String> choices = List.of();
  private final Function<String, Optional<?>> parser;

  Key(String name, Class<T> type, String allowed, Function<String, Optional<?>> parser) {
    this.name = name;
    this.type = type;
    this.allowed = allowed;
    this.parser = parser;
  }

  static Key<Boolean> flag(String name) {
    Key<Boolean> key =
        new Key<>(
            name, Boolean.class, "true or false", text -> among(text, new Boolean[] {true, false}));
    key.choices = List.of("true", "false");
    return key;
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

  /**
   * A key for a baud rate. Its type is Integer, but it also stores a rate such as 45.45, which
   * {@link #cast} rounds.
   */
  static Key<Integer> rate(String name, int most) {
    Key<Integer> whole = whole(name, 1, most);
    return new Key<>(
        name,
        Integer.class,
        whole.allowed + ", or one such as 45.45",
        text ->
            text.matches("[1-9]\\d{0,5}\\.(?!0+$)\\d{1,3}")
                ? Optional.of(Double.valueOf(text))
                : whole.parser.apply(text.replaceFirst("\\.0+$", "")));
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
    List<String> spellings = new ArrayList<>();
    for (E value : type.getEnumConstants()) {
      spellings.add(spell(value));
    }
    Key<E> key =
        new Key<>(
            name,
            type,
            "one of " + String.join(", ", spellings),
            text -> among(text, type.getEnumConstants()));
    key.choices = List.copyOf(spellings);
    return key;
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

  /** Every allowed value, as a profile spells it; empty if there are too many to list. */
  public List<String> choices() {
    return choices;
  }

  /** Reads a value; {@code where} starts the message if it is not allowed. */
  Object parse(String text, String where) {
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
    if (type == Integer.class && value instanceof Double fraction) {
      return type.cast((int) Math.round(fraction));
    }
    return type.cast(value);
  }

  @Override
  public String toString() {
    return name;
  }
}
