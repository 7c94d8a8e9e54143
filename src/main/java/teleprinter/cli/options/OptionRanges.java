package teleprinter.cli.options;

import static teleprinter.frame.Nanos.SECOND;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import teleprinter.failure.BadInput;
import teleprinter.system.Seconds;
import teleprinter.tape.Tape;

/** Checks the numbers that options are given. */
public final class OptionRanges {

  private OptionRanges() {}

  public static int within(String option, int value, int least, int most) {
    if (value < least || value > most) {
      throw new BadInput(
          option + " cannot be " + value + ". It must be from " + least + " to " + most + ".");
    }
    return value;
  }

  /** The row, counted from 0, that --reader-at names. */
  public static int firstRow(@Nullable Integer readerAt, Tape tape) {
    return readerAt == null
        ? 0
        : within("--reader-at", readerAt, 1, Math.max(1, tape.length())) - 1;
  }

  public static long seconds(String option, double value) {
    if (!(value >= 0 && value <= Seconds.MOST)) {
      throw new BadInput(
          option
              + " cannot be "
              + value
              + ". It must be a number of seconds from 0 to "
              + Seconds.MOST
              + ".");
    }
    return Math.round(value * SECOND);
  }

  /**
   * Installs number converters that give clearer messages than picocli's. Every floating-point
   * option is a number of seconds.
   */
  public static CommandLine withConverters(CommandLine command) {
    CommandLine.ITypeConverter<Double> seconds =
        text ->
            Seconds.parse(text)
                .orElseThrow(() -> refusal(text, "not a number of seconds. " + Seconds.FORMS));
    CommandLine.ITypeConverter<Integer> small = text -> (int) whole(text, Integer.MAX_VALUE);
    return command
        .registerConverter(Double.class, seconds)
        .registerConverter(double.class, seconds)
        .registerConverter(Integer.class, small)
        .registerConverter(int.class, small)
        .registerConverter(Long.class, text -> whole(text, Long.MAX_VALUE));
  }

  private static long whole(String text, long most) {
    if (!text.matches("[+-]?\\d+")) {
      throw refusal(text, "not a whole number. Write it in digits alone");
    }
    if (new BigInteger(text).abs().compareTo(BigInteger.valueOf(most)) > 0) {
      throw refusal(text, "too large. Give a smaller number");
    }
    return Long.parseLong(text);
  }

  private static CommandLine.TypeConversionException refusal(String text, String why) {
    return new CommandLine.TypeConversionException("'" + text + "' is " + why);
  }
}
