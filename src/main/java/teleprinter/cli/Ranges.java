package teleprinter.cli;

import static teleprinter.frame.Nanos.SECOND;

import org.jspecify.annotations.Nullable;
import teleprinter.failure.BadInput;
import teleprinter.tape.Tape;

/** Checks the numbers that options are given. */
final class Ranges {
  private static final int A_YEAR = 31_536_000;

  private Ranges() {}

  static int within(String option, int value, int least, int most) {
    if (value < least || value > most) {
      throw new BadInput(
          option + " cannot be " + value + ". It must be from " + least + " to " + most + ".");
    }
    return value;
  }

  /** The row, counted from 0, that --reader-at names. */
  static int firstRow(@Nullable Integer readerAt, Tape tape) {
    return readerAt == null
        ? 0
        : within("--reader-at", readerAt, 1, Math.max(1, tape.length())) - 1;
  }

  static long seconds(String option, double value) {
    if (!(value >= 0 && value <= A_YEAR)) {
      throw new BadInput(
          option
              + " cannot be "
              + value
              + ". It must be a number of seconds from 0 to "
              + A_YEAR
              + ".");
    }
    return Math.round(value * SECOND);
  }
}
