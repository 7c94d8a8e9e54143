package teleprinter.diagnose;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import teleprinter.frame.Symbol;

/**
 * One place at which what came back is not what was sent.
 *
 * @param position of the character that was sent, counted from 1
 * @param sent -1 for an extra character, which came before that position
 * @param received -1 for a character that was lost
 */
public record Mismatch(long position, int sent, int received) {
  /** The first differences of a run. {@code before} characters were sent in earlier runs. */
  static List<Mismatch> firstOf(int[] sent, int[] received, long before, int most) {
    int start = Arrays.mismatch(sent, received);
    if (start < 0) {
      return List.of();
    }
    List<Mismatch> found =
        EditDistance.ofStart(
                EditDistance.start(Arrays.copyOfRange(sent, start, sent.length)),
                Arrays.copyOfRange(received, start, received.length))
            .mismatches(before + start);
    // The alignment leaves out what follows the pattern, and a byte that the port called damaged.
    return found.isEmpty()
        ? List.of(
            new Mismatch(
                before + start + 1,
                start < sent.length ? sent[start] : -1,
                Symbol.bits(received[start])))
        : found.stream().limit(most).toList();
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%s character %,d: sent %s, received %s",
        sent < 0 ? "Before" : "At",
        position,
        hex(sent),
        hex(received));
  }

  private static String hex(int value) {
    return value < 0 ? "nothing" : String.format("%02X", value);
  }
}
