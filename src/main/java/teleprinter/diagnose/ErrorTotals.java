package teleprinter.diagnose;

import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.SECOND;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import teleprinter.frame.Frame;
import teleprinter.frame.LineSettings;
import teleprinter.frame.Symbol;

/** Adds up any number of runs at one setting, in constant memory, and judges them. */
final class ErrorTotals {
  /** A UART tolerates about this much difference between the two ends' rates. */
  private static final double RATE_TOLERANCE = 0.03;

  /** The timing error that USB latency can add to a run, counting both its start and its end. */
  private static final long TIMING_DOUBT = 35 * MILLISECOND;

  private static final long NOTABLE_DELAY = 250 * MILLISECOND;

  /**
   * A systematic fault shows in every run, so only the first few failed runs are searched for one.
   */
  private static final int RUNS_SEARCHED = 3;

  private static final int EXAMPLES = 5;

  private final LineSettings settings;
  private final String direction;
  private final boolean hasRate;
  private final BitErrors bits = new BitErrors();
  private final List<Mismatch> examples = new ArrayList<>();
  private final SortedSet<Integer> lostValues = new TreeSet<>();
  private long longestStall;
  private int heldUntilMore;
  private EditCounts edits = EditCounts.NONE;
  private @Nullable Diagnosis rule;
  private long sent;
  private long received;
  private long runs;
  private long failedRuns;
  private long delay;

  /** The measured time of a character, and how many it was measured from. */
  private double characterTime;

  private int timed;

  ErrorTotals(LineSettings settings, String direction, boolean hasRate) {
    this.settings = settings;
    this.direction = direction;
    this.hasRate = hasRate;
  }

  /** Returns the errors of this run. */
  long add(PatternExchange echo) throws IOException {
    int[] out = echo.sent();
    int[] back = echo.received();
    EditCounts found = EditDistance.count(out, back);
    if (examples.size() < EXAMPLES) {
      examples.addAll(Mismatch.firstOf(out, back, sent, EXAMPLES - examples.size()));
    }
    longestStall = Math.max(longestStall, echo.longestStall());
    heldUntilMore = Math.max(heldUntilMore, echo.heldUntilMore());
    sent += out.length;
    received += back.length;
    edits = edits.plus(found);
    runs++;
    if (Arrays.stream(back).anyMatch(symbol -> symbol != Symbol.BREAK)) {
      if (back.length > timed) {
        timed = back.length;
        characterTime = echo.characterTime();
        delay = Math.max(0, echo.roundTrip() - (hasRate ? settings.characterTime() : 0));
      }
      bits.add(EditDistance.start(out), found.errors() == 0 ? EditDistance.start(out) : back);
      if (found.errors() > 0 && failedRuns++ < RUNS_SEARCHED && rule == null) {
        rule = Diagnosis.ofRule(out, back).orElse(null);
        lostValues.addAll(rule == null ? echo.valuesAlwaysLost() : List.of());
      }
    }
    return found.errors();
  }

  /**
   * An adapter that holds characters back now holds our filler, which would spoil any further run.
   */
  boolean canGoOn() {
    return heardAnything() && heldUntilMore == 0;
  }

  boolean heardAnything() {
    return timed > 0;
  }

  /**
   * The bits in a character. With five data bits, some chips send 1.5 stop bits and some send 2, so
   * the measured time decides.
   */
  private double length() {
    Frame frame = settings.frame();
    if (!frame.isFiveLevel() || frame.stopBits() == 1) {
      return frame.length();
    }
    return characterTime * settings.rate() / SECOND < 7.7 ? 7.5 : 8;
  }

  Trial judge() {
    Double baud =
        timed == 0 ? null : (double) Math.round(10.0 * SECOND * length() / characterTime) / 10;
    return new Trial(
        settings, direction, sent, received, edits, baud, delay, diagnose(baud), examples);
  }

  private Diagnosis diagnose(@Nullable Double baud) {
    if (baud == null) {
      return Diagnosis.noEcho(!direction.isEmpty());
    }
    if (!lostValues.isEmpty()) {
      return Diagnosis.losing(List.copyOf(lostValues));
    }
    if (edits.errors() > 0) {
      // One chance error can look systematic, but a systematic fault spoils most runs.
      return rule != null && failedRuns * 2 >= runs ? rule : Diagnosis.of(edits, bits);
    }
    if (heldUntilMore > 0 || longestStall > 0) {
      return heldUntilMore > 0
          ? Diagnosis.heldUntilMore(heldUntilMore)
          : Diagnosis.stalled(longestStall);
    }
    double drift = Math.abs(characterTime - length() * SECOND / settings.rate());
    if (hasRate
        && timed >= 16
        && drift > RATE_TOLERANCE * (double) settings.characterTime()
        && drift * timed > TIMING_DOUBT) {
      return Diagnosis.wrongRate(baud, settings);
    }
    return new Diagnosis(
        null,
        "Every character came back unchanged"
            + (delay < NOTABLE_DELAY
                ? "."
                : String.format(
                    Locale.ROOT,
                    ", %.1f s late. Something on the way buffers, so XOFF will act late too.",
                    (double) delay / SECOND)));
  }
}
