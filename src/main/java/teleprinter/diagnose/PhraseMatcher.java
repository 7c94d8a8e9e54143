package teleprinter.diagnose;

import static teleprinter.ascii.Ascii.SP;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import teleprinter.code.FiveLevel;

/**
 * Compares what was typed with the phrase that was asked for, to find a bit that the keyboard gets
 * wrong.
 */
final class PhraseMatcher {
  private static final int WINDOW = 5;
  static final int KEPT = 120;

  private final StringBuilder typed = new StringBuilder();
  private final int bits;

  /** The phrase as a sound keyboard sends it, in each case that the code has. */
  private final List<String> spellings;

  private final char space;

  private PhraseMatcher(int bits, List<String> spellings, int space) {
    this.bits = bits;
    this.spellings = spellings;
    this.space = (char) space;
  }

  static PhraseMatcher inAscii() {
    return new PhraseMatcher(
        7, List.of(TypingSample.PHRASE, TypingSample.PHRASE.toLowerCase(Locale.ROOT)), SP);
  }

  static PhraseMatcher inFiveLevel() {
    StringBuilder rows = new StringBuilder();
    TypingSample.PHRASE.chars().map(FiveLevel::rowOfLetter).forEach(rows::appendCodePoint);
    return new PhraseMatcher(5, List.of(rows.toString()), FiveLevel.rowOfLetter(SP));
  }

  void add(int code) {
    if (typed.length() < KEPT) {
      typed.append((char) code);
    }
  }

  private List<BitErrors> fits(int bit) {
    return spellings.stream().flatMap(phrase -> Stream.ofNullable(fit(phrase, bit))).toList();
  }

  /** Whether the typing so far could be the phrase with one bit wrong. */
  boolean isPlausible() {
    return typed.length() >= 3 && IntStream.range(0, bits).anyMatch(bit -> !fits(bit).isEmpty());
  }

  BitErrors.@Nullable Culprit culprit() {
    // A few keys struck over and over can match part of the phrase by chance.
    boolean enough = typed.length() >= 16 && typed.chars().distinct().count() >= 8;
    for (int bit = 0; bit < bits && enough; bit++) {
      // Bit 6 selects a letter's case. So if both cases of the phrase fit, the bit must be wrong
      // against both.
      List<BitErrors> fitting = fits(bit);
      List<BitErrors.Culprit> found =
          fitting.stream()
              .flatMap(errors -> Stream.ofNullable(errors.culprit()))
              .filter(each -> each.share() >= 0.2)
              .toList();
      if (!found.isEmpty() && found.size() == fitting.size()) {
        return Collections.min(found, Comparator.comparingDouble(BitErrors.Culprit::share));
      }
    }
    return null;
  }

  /** Null unless most of the typing is this phrase when the bit is ignored. */
  private @Nullable BitErrors fit(String phrase, int bit) {
    String round = phrase + space + phrase;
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
