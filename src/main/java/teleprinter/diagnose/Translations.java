package teleprinter.diagnose;

import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.HT;
import static teleprinter.ascii.Ascii.LF;
import static teleprinter.ascii.Ascii.NUL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Recognises a line that changes characters by rule, as a terminal driver or an interface board
 * may.
 */
final class Translations {
  /** {@code result} gives what a 7-bit code becomes, or null if the rule leaves it alone. */
  private record Rule(String words, IntFunction<int @Nullable []> result) {}

  private static final List<Rule> USUAL =
      List.of(
          rule("CR becomes CR LF", CR, CR, LF),
          rule("LF becomes CR LF", LF, CR, LF),
          rule("CR becomes CR NUL", CR, CR, NUL),
          rule("CR becomes LF", CR, LF),
          rule("LF becomes CR", LF, CR),
          rule("FF becomes FF FF, as in Telnet", 0xFF, 0xFF, 0xFF),
          new Rule(
              "small letters become capitals",
              code -> code >= 'a' && code <= 'z' ? new int[] {code - 32} : null),
          new Rule(
              "capitals become small letters",
              code -> code >= 'A' && code <= 'Z' ? new int[] {code + 32} : null),
          new Rule(
              "controls become ^ and a letter",
              code -> code < ' ' && code != HT && code != LF ? new int[] {'^', code + 64} : null));

  private Translations() {}

  private static Rule rule(String words, int from, int... to) {
    return new Rule(words, code -> code == from ? to : null);
  }

  /** The translations that explain nearly every error, chosen greedily; empty if none do. */
  static List<String> find(int[] allSent, int[] received) {
    int[] sent = EditDistance.start(allSent);
    EditDistance first = EditDistance.ofStart(sent, received);
    List<Rule> rules = new ArrayList<>(USUAL);
    rules.addAll(learn(sent, first.answers()));
    List<String> found = new ArrayList<>();
    int errors = first.errors();
    while (errors > 0 && found.size() < 6) {
      Rule best = null;
      int[] changed = sent;
      for (int i = 0; i < 2 * rules.size(); i++) {
        int[] tried = apply(rules.get(i / 2), sent, i % 2 == 0 ? 0 : 0x80);
        int left =
            Arrays.equals(tried, sent) ? errors : EditDistance.ofStart(tried, received).errors();
        if (left < errors) {
          best = rules.get(i / 2);
          changed = tried;
          errors = left;
        }
      }
      if (best == null) {
        break;
      }
      sent = changed;
      found.add(best.words());
      rules.remove(best);
    }
    return errors * 5 <= first.errors() ? found : List.of();
  }

  /** The bits in the mask {@code kept} are ignored when matching, and copied to the result. */
  private static int[] apply(Rule rule, int[] symbols, int kept) {
    return Arrays.stream(symbols)
        .flatMap(
            bits -> {
              int[] result = rule.result().apply(bits & ~kept);
              return result == null
                  ? IntStream.of(bits)
                  : Arrays.stream(result).map(code -> code | (bits & kept));
            })
        .toArray();
  }

  /** Values that were sent more than once, and came back as one other value every time. */
  private static List<Rule> learn(int[] sent, int[] answers) {
    Map<Integer, List<Integer>> byValue = new TreeMap<>();
    for (int i = 0; i < sent.length; i++) {
      byValue.computeIfAbsent(sent[i], value -> new ArrayList<>()).add(answers[i]);
    }
    List<Rule> rules = new ArrayList<>();
    byValue.forEach(
        (from, all) -> {
          int to = all.get(0);
          if (all.size() > 1 && to >= 0 && to != from && Set.copyOf(all).size() == 1) {
            rules.add(rule(String.format("%02X becomes %02X (hex)", from, to), from, to));
          }
        });
    return rules.size() <= 4 ? rules : List.of();
  }
}
