package teleprinter.device;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import teleprinter.ascii.Typewheel;
import teleprinter.failure.BadInput;
import teleprinter.frame.LineSettings;
import teleprinter.frame.Nanos;

/** A machine's profile, with a value for every key. Immutable. {@link Profiles} loads one. */
public final class Device {
  private final String name;
  private final Map<Key<?>, Object> values;

  Device(String name, Map<Key<?>, Object> values) {
    this.name = name;
    this.values = values;
  }

  /** The profile's name, as "model33". */
  public String name() {
    return name;
  }

  public <T> T get(Key<T> key) {
    return key.cast(requireNonNull(values.get(key), key.name()));
  }

  /** A key's value as a profile writes it, without quotes. */
  public String spelling(Key<?> key) {
    return Key.spell(requireNonNull(values.get(key), key.name()));
  }

  public <T> Device with(Key<T> key, T value) {
    return with(key.name(), Key.spell(value), key.name());
  }

  /** Overrides a key from text; {@code where} starts the message if that is refused. */
  public Device with(String key, String value, String where) {
    Key<?> found = Keys.named(key, where);
    Map<Key<?>, Object> changed = new HashMap<>(values);
    changed.put(found, found.parse(value, where));
    return new Device(name, changed);
  }

  public Device renamed(String newName) {
    return new Device(newName, values);
  }

  /** Refuses values that are each allowed but contradict one another. */
  public Device checked(String where) {
    int high = get(Keys.HIGH_WATER);
    if (high > get(Keys.BUFFER)) {
      throw new BadInput(
          where
              + ": high-water ("
              + high
              + ") must not be above buffer ("
              + get(Keys.BUFFER)
              + "). Set both.");
    }
    double catchUp = get(Keys.CATCH_UP_SPEED);
    if (catchUp > 0 && catchUp < 1) {
      throw new BadInput(where + ": catch-up-speed must be 0, or at least 1.");
    }
    checkOneUse(
        where,
        "RTS",
        use(Keys.MOTOR, Keys.Motor.RTS),
        use(Keys.FLOW, Keys.Flow.RTS_CTS),
        use(Keys.RTS, Keys.Level.OFF));
    checkOneUse(
        where,
        "DTR",
        use(Keys.MOTOR, Keys.Motor.DTR),
        use(Keys.FLOW, Keys.Flow.DTR_DSR),
        use(Keys.DTR, Keys.Level.OFF));
    boolean five = get(Keys.CODE) != Keys.Code.ASCII;
    if (five != get(Keys.FRAME).isFiveLevel()) {
      throw new BadInput(
          where
              + ": code "
              + spelling(Keys.CODE)
              + " does not fit the frame "
              + get(Keys.FRAME)
              + (five
                  ? ". It needs 5N1, 5N1.5 or 5N2."
                  : ". For five bits choose the device model15, model28 or t100, or set code"
                      + " too."));
    }
    return this;
  }

  /** Returns "key=value" if the key has this value, and otherwise "". */
  private <T> String use(Key<T> key, T value) {
    return get(key).equals(value) ? key + "=" + spelling(key) : "";
  }

  private static void checkOneUse(String where, String signal, String... uses) {
    List<String> claims = Stream.of(uses).filter(use -> !use.isEmpty()).toList();
    if (claims.size() > 1) {
      throw new BadInput(
          where
              + ": "
              + String.join(" and ", claims)
              + " would each control "
              + signal
              + ". Give that signal one use.");
    }
  }

  /**
   * The buffer level at which DC1 is sent: low-water, or half of high-water if that is not above
   * low-water.
   */
  public int lowWater() {
    int high = get(Keys.HIGH_WATER);
    return get(Keys.LOW_WATER) < high ? get(Keys.LOW_WATER) : high / 2;
  }

  public LineSettings line() {
    return LineSettings.at(
        ((Number) requireNonNull(values.get(Keys.BAUD))).doubleValue(),
        get(Keys.FRAME),
        get(Keys.PARITY_BY) == Keys.ParityBy.UART,
        get(Keys.FLOW) == Keys.Flow.RTS_CTS);
  }

  /** Whether Ctrl-C also drops what the host has sent and is not yet printed. */
  public boolean dropsOnControlC() {
    return get(Keys.HOST) == Keys.Host.UNIX || get(Keys.CTRL_C_DROPS);
  }

  public Typewheel typewheel() {
    return new Typewheel(get(Keys.EDITION), get(Keys.NATIONAL), get(Keys.LOWER_CASE));
  }

  /** The time that the mechanism takes for one character. */
  public long cycleTime() {
    return Nanos.period(get(Keys.SPEED));
  }

  /** Every key as a line of TOML. Together they are a complete profile. */
  public List<String> toToml() {
    List<String> lines = new ArrayList<>();
    for (Key<?> key : Keys.all()) {
      Object value = get(key);
      lines.add(
          key.name()
              + " = "
              + (value instanceof Number || value instanceof Boolean
                  ? spelling(key)
                  : quote(Key.spell(value))));
    }
    return lines;
  }

  /** Text as a TOML string, which has no control characters in it. */
  public static String quote(String text) {
    return "\"" + Toml.tomlEscape(text) + "\"";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Device device
        && name.equals(device.name)
        && values.equals(device.values);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  /** Whether files are sent and received by the strict rules for a program. */
  public boolean transfersPrograms() {
    return get(Keys.TRANSFERS) == Keys.Transfers.PROGRAM;
  }
}
