package teleprinter.diagnose;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Counts the characters that came back with just one bit wrong, by bit and by direction. */
final class BitErrors {
  /**
   * One bit that accounts for nearly all errors.
   *
   * @param bit counted from 1
   * @param level the wrong value that the bit takes; null if it errs both ways
   * @param share how often the bit was wrong, out of the characters in which it could have been
   */
  record Culprit(int bit, @Nullable Integer level, double share) {
    String describe() {
      return "bit "
          + bit
          + (level == null
              ? " is wrong in " + percent() + " of the characters"
              : share == 1
                  ? " is always " + level
                  : " is "
                      + level
                      + " in "
                      + percent()
                      + " of the characters that need a "
                      + (1 - level));
    }

    private String percent() {
      return new BigDecimal(100 * share)
              .round(new MathContext(2))
              .stripTrailingZeros()
              .toPlainString()
          + "%";
    }
  }

  /** By bit, and by the level that was sent. */
  private final long[][] wrong = new long[8][2];

  private final long[][] chances = new long[8][2];
  private long errors;

  /** {@code answer} is -1 for a character that was lost. */
  void add(int sent, int answer) {
    errors += sent == answer ? 0 : 1;
    for (int bit = 0; bit < 8 && answer >= 0; bit++) {
      chances[bit][sent >> bit & 1]++;
      wrong[bit][sent >> bit & 1] += (sent ^ answer) == 1 << bit ? 1 : 0;
    }
  }

  void add(int[] sent, int[] received) {
    int[] answers =
        Arrays.equals(sent, received) ? sent : EditDistance.ofStart(sent, received).answers();
    for (int i = 0; i < sent.length; i++) {
      add(sent[i], answers[i]);
    }
  }

  @Nullable Culprit culprit() {
    for (int bit = 0; bit < 8; bit++) {
      for (int sent = 0; sent < 2; sent++) {
        if (explains(wrong[bit][sent], 3)) {
          return new Culprit(
              bit + 1, 1 - sent, (double) wrong[bit][sent] / (double) chances[bit][sent]);
        }
      }
      long both = wrong[bit][0] + wrong[bit][1];
      if (explains(both, 4)) {
        return new Culprit(
            bit + 1, null, (double) both / (double) (chances[bit][0] + chances[bit][1]));
      }
    }
    return null;
  }

  private boolean explains(long count, int fewest) {
    return count >= fewest && count * 100 >= errors * 85;
  }
}
