package teleprinter.diagnose;

import static teleprinter.frame.Nanos.SECOND;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teleprinter.ascii.Ascii;
import teleprinter.ascii.Edition;
import teleprinter.failure.Words;
import teleprinter.frame.LineSettings;
import teleprinter.frame.Symbol;
import teleprinter.system.Os;

/**
 * The cause of some errors.
 *
 * @param cause null for none
 * @param bit for a stuck bit, which one, counted from 1
 * @param bitShare how often that bit was wrong, of the times that it could have been
 * @param lostValues the byte values that never come back
 * @param explanation the finding and its cure, in words
 */
public record Diagnosis(
    @Nullable Cause cause,
    @Nullable Integer bit,
    @Nullable Double bitShare,
    List<Integer> lostValues,
    String explanation) {
  Diagnosis(@Nullable Cause cause, String explanation) {
    this(cause, null, null, List.of(), explanation);
  }

  static Diagnosis noEcho(boolean cable) {
    return new Diagnosis(
        Cause.NO_ECHO,
        cable
            ? "Nothing came through. The cable must cross TX and RX, as a null modem does, and join"
                + " the grounds. Check that these are the right ports."
            : "Nothing came back. Join TX to RX (pins 2 and 3 of a DE-9 or DB-25), and check that"
                + " this is the right port.");
  }

  static Diagnosis wrongRate(double measured, LineSettings settings) {
    return new Diagnosis(
        Cause.WRONG_RATE,
        "The line runs at "
            + Math.round(measured)
            + " baud, not "
            + Words.number(settings.rate())
            + ": its driver put in another rate, so a terminal would print garbage. Use an adapter"
            + " that has this rate; a CH340 or PL2303 has 110.");
  }

  /**
   * Looks for a systematic fault, which a single run reveals: a second echo, stray characters at
   * the start, a stuck bit, or a translation of characters.
   */
  static Optional<Diagnosis> ofRule(int[] sent, int[] received) {
    if (isDoubled(sent, received)) {
      return Optional.of(
          new Diagnosis(
              Cause.DOUBLED,
              "Every character came back twice, so something besides the plug echoes too. Switch"
                  + " off the local echo of any modem, converter or server in between, and stop any"
                  + " other program that has this port."));
    }
    int strays = received.length - sent.length;
    if (strays > 0 && Arrays.equals(sent, 0, sent.length, received, strays, received.length)) {
      return Optional.of(
          new Diagnosis(
              Cause.STRAY_START,
              Words.count(strays, "stray character")
                  + " came first, starting with "
                  + String.format("%02X", Symbol.bits(received[0]))
                  + " hex, and then everything came back correctly. An adapter or a board may send"
                  + " that when its port opens. Run the test again; if it happens each time, expect"
                  + " it at the start of a tape too."));
    }
    int stuck = stuckBits(sent, received);
    if (stuck != 0) {
      String which =
          IntStream.range(0, 8)
              .filter(bit -> (stuck >> bit & 1) == 1)
              .mapToObj(bit -> "bit " + (bit + 1) + " is always " + (received[0] >> bit & 1))
              .collect(Collectors.joining(", and "));
      return Optional.of(stuck(which, Integer.numberOfTrailingZeros(stuck) + 1, 1));
    }
    List<String> rules = Translations.find(sent, received);
    return rules.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Diagnosis(
                Cause.TRANSLATED,
                "Something on the way translates: "
                    + String.join("; ", rules)
                    + ". The wires are not at fault. Put the interface board, server or host in"
                    + " between into its raw or binary mode, or tapes will be changed."));
  }

  static Diagnosis losing(List<Integer> values) {
    String named =
        values.stream()
            .map(
                value ->
                    String.format("%02X", value)
                        + (Ascii.isGraphic(Ascii.code(value))
                            ? ""
                            : " (" + Edition.ANSI_1986.label(Ascii.code(value)) + ")"))
            .collect(Collectors.joining(", "));
    List<String> causes = new ArrayList<>();
    if (values.stream().map(Ascii::code).anyMatch(code -> code == Ascii.DC1 || code == Ascii.DC3)) {
      causes.add(
          "Something on the way probably has XON/XOFF flow control on, and keeps those codes.");
    }
    if (values.stream().map(Ascii::code).anyMatch(code -> code != Ascii.DC1 && code != Ascii.DC3)) {
      causes.add("A driver, converter or board probably discards codes as fill, or obeys them.");
    }
    return new Diagnosis(
        Cause.LOST_CHARACTERS,
        null,
        null,
        values,
        "These values never come back, in hex: "
            + named
            + ". "
            + String.join(" ", causes)
            + " Put it into its raw or binary mode, or tapes will lose those rows.");
  }

  static Diagnosis heldUntilMore(int count) {
    return new Diagnosis(
        Cause.HELD_BACK,
        "The last "
            + Words.count(count, "character")
            + " came back only when more were sent. The adapter waits for a full packet, so a key"
            + " or an XOFF could wait for ever. Update its firmware, or use another adapter.");
  }

  static Diagnosis stalled(long time) {
    return new Diagnosis(
        Cause.HELD_BACK,
        String.format(
            Locale.ROOT,
            "Nothing came back for %.1f s, and then everything did. An XOFF would act that late."
                + " Switch off USB power saving, and try another socket, with no hub.",
            (double) time / SECOND));
  }

  /** The second copies may come in step or later, so only the counts are compared. */
  private static boolean isDoubled(int[] sent, int[] received) {
    int[] owed = new int[256];
    Arrays.stream(sent).forEach(bits -> owed[bits] += 2);
    Arrays.stream(received).forEach(symbol -> owed[Symbol.bits(symbol)]--);
    return Arrays.stream(owed).map(Math::abs).sum() * 10 <= sent.length;
  }

  /** Diagnoses errors that are not systematic. */
  static Diagnosis of(EditCounts edits, BitErrors bits) {
    BitErrors.Culprit culprit = bits.culprit();
    if (culprit != null) {
      return stuck(culprit.describe(), culprit.bit(), culprit.share());
    }
    return 2 * edits.lost() >= edits.errors()
        ? new Diagnosis(
            Cause.LOST_CHARACTERS,
            Words.count(edits.lost(), "character")
                + " never came back. Close any other program that reads this port"
                + (Os.CURRENT == Os.LINUX ? " (ModemManager, a getty)" : "")
                + ", switch off XON/XOFF in whatever is in between, and try another USB socket or"
                + " cable.")
        : new Diagnosis(
            Cause.NOISE,
            Words.count(edits.errors(), "character")
                + " came back wrong or extra, in no pattern. Reseat the plug, shorten the wires,"
                + " join the grounds, and keep them away from motors.");
  }

  private static Diagnosis stuck(String which, int bit, double share) {
    return new Diagnosis(
        Cause.STUCK_BIT,
        bit,
        share,
        List.of(),
        "In what came back, "
            + which
            + (bit == 8 && share == 1
                ? ". Something on the way carries only 7 bits, which ruins parity and tapes. Set it"
                    + " to 8 data bits with no parity."
                : ". The adapter or a converter is faulty. Test each alone, and replace the one"
                    + " that fails."));
  }

  /**
   * A mask of the bits that vary in what was sent and never in what was received, if they explain
   * nearly all errors; else 0.
   */
  private static int stuckBits(int[] sent, int[] received) {
    int stuck = varying(sent) & ~varying(received);
    if (stuck == 0 || Integer.bitCount(stuck) > 3) {
      return 0;
    }
    int[] expected =
        Arrays.stream(sent).map(bits -> (bits & ~stuck) | (received[0] & stuck)).toArray();
    int[] bytes = Arrays.stream(received).map(Symbol::bits).toArray();
    return EditDistance.count(expected, bytes).errors() * 10 <= sent.length ? stuck : 0;
  }

  private static int varying(int[] symbols) {
    return Symbol.bits(
        Arrays.stream(symbols).reduce(0, (seen, symbol) -> seen | (symbol ^ symbols[0])));
  }
}
