package teleprinter.diagnose;

import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.SECOND;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teleprinter.failure.Words;
import teleprinter.frame.LineSettings;
import teleprinter.frame.Symbol;

/**
 * What came of one pattern at one rate and frame.
 *
 * @param cause null for a pass
 * @param measuredBaud null if nothing came back
 * @param explanation the finding and its cure, in words
 */
public record Trial(
    LineSettings settings,
    int sent,
    int received,
    Alignment edits,
    @Nullable Cause cause,
    @Nullable Double measuredBaud,
    String explanation) {
  /** A UART tolerates about this much between two clocks. */
  private static final double RATE_TOLERANCE = 0.03;

  /** What two periods of USB latency can hide in a whole run. */
  private static final long TIMING_DOUBT = 35 * MILLISECOND;

  static Trial judge(LineSettings settings, Echo echo, boolean hasRate) {
    int[] sent = echo.sent();
    int[] received = echo.received();
    Alignment edits = Alignment.of(sent, received);
    if (Arrays.stream(received).allMatch(symbol -> symbol == Symbol.BREAK)) {
      return new Trial(
          settings,
          sent.length,
          received.length,
          edits,
          Cause.NO_ECHO,
          null,
          "Nothing came back. Join TX to RX (pins 2 and 3 of a DE-9 or DB-25), and check that this"
              + " is the right port.");
    }
    double measured = echo.characterTime();
    double baud = (double) Math.round(10.0 * SECOND * settings.frame().length() / measured) / 10;
    double drift = Math.abs(measured - (double) settings.characterTime());
    boolean wrongRate =
        hasRate
            && drift > RATE_TOLERANCE * (double) settings.characterTime()
            && drift * received.length > TIMING_DOUBT;
    int stuck = edits.errors() == 0 ? 0 : stuckBits(sent, received);
    Cause cause =
        stuck != 0
            ? Cause.STUCK_BIT
            : edits.lost() > 0 && 2 * edits.lost() >= edits.errors()
                ? Cause.LOST_CHARACTERS
                : edits.errors() > 0 ? Cause.NOISE : wrongRate ? Cause.WRONG_RATE : null;
    String explanation =
        cause == null
            ? "Every character came back unchanged."
            : switch (cause) {
              case STUCK_BIT -> explainStuck(stuck, received[0]);
              case LOST_CHARACTERS ->
                  Words.count(edits.lost(), "character")
                      + " never came back. Close any other program that reads this port"
                      + " (ModemManager, a getty), switch off XON/XOFF in whatever is in between,"
                      + " and try another USB socket or cable.";
              case WRONG_RATE ->
                  "The line runs at "
                      + Math.round(baud)
                      + " baud, not "
                      + settings.baud()
                      + ": its driver put in another rate, so a terminal would print garbage. Use"
                      + " an adapter that has this rate; a CH340 or PL2303 has 110.";
              default ->
                  Words.count(edits.errors(), "character")
                      + " came back wrong or extra, in no pattern. Reseat the plug, shorten the"
                      + " wires, join the grounds, and keep them away from motors.";
            };
    return new Trial(settings, sent.length, received.length, edits, cause, baud, explanation);
  }

  /** The bits that vary as sent and never as received, if that explains nearly all. */
  private static int stuckBits(int[] sent, int[] received) {
    int stuck = varying(sent) & ~varying(received);
    if (stuck == 0 || Integer.bitCount(stuck) > 3) {
      return 0;
    }
    int[] expected =
        Arrays.stream(sent).map(bits -> (bits & ~stuck) | (received[0] & stuck)).toArray();
    return Alignment.of(expected, Arrays.stream(received).map(Symbol::bits).toArray()).errors() * 10
            <= sent.length
        ? stuck
        : 0;
  }

  private static int varying(int[] symbols) {
    return Symbol.bits(
        Arrays.stream(symbols).reduce(0, (seen, symbol) -> seen | (symbol ^ symbols[0])));
  }

  private static String explainStuck(int stuck, int sample) {
    String which =
        IntStream.range(0, 8)
            .filter(bit -> (stuck >> bit & 1) == 1)
            .mapToObj(bit -> "bit " + (bit + 1) + " is always " + (sample >> bit & 1))
            .collect(Collectors.joining(", and "));
    return "In what came back, "
        + which
        + (stuck == 0x80
            ? ". Something on the way carries only 7 bits, which ruins parity and tapes. Set it to"
                + " 8 data bits with no parity."
            : ". The adapter or a converter is faulty. Test each alone, and replace the one that"
                + " fails.");
  }
}
