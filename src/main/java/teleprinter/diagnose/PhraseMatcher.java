package teleprinter.diagnose;

import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.LF;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Compares what was typed with the phrase that was asked for, to find a bit that the keyboard gets
 * wrong.
 */
final class PhraseMatcher {
  private static final int WINDOW = 5;
  static final int KEPT = 120;

  private final StringBuilder typed = new StringBuilder();

  void add(int code) {
    if (typed.length() < KEPT && code != CR && code != LF) {
      typed.append((char) code);
    }
  }

  /** Whether the typing so far could be the phrase with one bit wrong. */
  boolean isPlausible() {
    return typed.length() >= 3
        && IntStream.range(0, 7)
            .anyMatch(bit -> fit(TypingSample.PHRASE, bit) != null || fit(lower(), bit) != null);
  }

  BitErrors.@Nullable Culprit culprit() {
    // A few keys struck over and over can match part of the phrase by chance.
    boolean enough = typed.length() >= 16 && typed.chars().distinct().count() >= 8;
    for (int bit = 0; bit < 7 && enough; bit++) {
      BitErrors upper = fit(TypingSample.PHRASE, bit);
      BitErrors lower = fit(lower(), bit);
      BitErrors.Culprit asUpper = upper == null ? null : upper.culprit();
      BitErrors.Culprit asLower = lower == null ? null : lower.culprit();
      // Bit 6 selects a letter's case. So if both cases of the phrase fit, the bit must be wrong
      // against both.
      BitErrors.Culprit found =
          upper != null && lower != null
              ? (asUpper == null || asLower == null
                  ? null
                  : asUpper.share() < asLower.share() ? asUpper : asLower)
              : upper != null ? asUpper : asLower;
      if (found != null && found.share() >= 0.2) {
        return found;
      }
    }
    return null;
  }

  private static String lower() {
    return TypingSample.PHRASE.toLowerCase(Locale.ROOT);
  }

  /** Null unless most of the typing is this phrase when the bit is ignored. */
  private @Nullable BitErrors fit(String phrase, int bit) {
    String round = phrase + " " + phrase;
    int window = Math.min(WINDOW, typed.length());
    int[] meant = new int[typed.length()];
    for (int at = 0; at + window <= typed.length(); at++) {
      for (int place = 0; place <= phrase.length(); place++) {
        int from = at;
        int in = place;
        if (IntStream.range(0, window)
            .allMatch(i -> ((typed.charAt(from + i) ^ round.charAt(in + i)) & ~(1 << bit)) == 0)) {
          IntStream.range(0, window).forEach(i -> meant[from + i] = round.charAt(in + i));
        }
      }
    }
    BitErrors errors = new BitErrors();
    int[] known = IntStream.range(0, meant.length).filter(at -> meant[at] != 0).toArray();
    Arrays.stream(known).forEach(at -> errors.add(meant[at], typed.charAt(at)));
    return known.length * 10 >= meant.length * 6 ? errors : null;
  }
}
