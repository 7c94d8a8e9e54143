package teleprinter.system;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A length of time, as users write one. */
public final class Seconds {
  public static final String FORMS = "Write one such as 2, 0.5, 90s, 10m or 1h";

  /** A year. */
  public static final int MOST = 31_536_000;

  private Seconds() {}

  /** Empty if the text is not a length of time. The caller checks the range. */
  public static Optional<Double> parse(String text) {
    Matcher parts =
        Pattern.compile("(?i)([+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:e[+-]?\\d{1,3})?)([smh]?)")
            .matcher(text.strip());
    if (!parts.matches()) {
      return Optional.empty();
    }
    int unit =
        parts.group(2).equalsIgnoreCase("h") ? 3600 : parts.group(2).equalsIgnoreCase("m") ? 60 : 1;
    return Optional.of(Double.parseDouble(parts.group(1)) * unit);
  }
}
