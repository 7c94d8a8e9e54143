package teleprinter.diagnose;

import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.NEVER;
import static teleprinter.frame.Nanos.SECOND;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import teleprinter.frame.LineSettings;
import teleprinter.line.Line;
import teleprinter.station.Clock;

/**
 * Sends a pattern over a looped line without letting the wire go idle, and records when each part
 * comes back.
 */
final class PatternExchange {
  private static final long FIRST_PATIENCE = 2500 * MILLISECOND;
  private static final long PATIENCE = SECOND;

  /**
   * How far sending may run ahead of receiving: well over a USB adapter's latency, and less than a
   * driver's buffer holds.
   */
  private static final long AHEAD = 150 * MILLISECOND;

  private static final int MOST_AHEAD = 3000;

  /** How long a line that has worked may stall, before what it owes counts as lost. */
  private static final long STALL_PATIENCE = 5 * SECOND;

  /** A USB packet has up to 64 bytes at full speed, and 512 at high speed. */
  private static final int SMALL_PACKET = 64;

  private static final int LARGE_PACKET = 512;
  private static final int FILLER = 0x55;

  /** How many symbols had come by a time. */
  private record Batch(long time, int count) {}

  private final Line line;
  private final LineSettings settings;
  private final Clock clock;
  private final Timeline timeline;
  private final int[] pattern;
  private final int[] received;
  private final List<Batch> batches = new ArrayList<>();
  private int sentCount;
  private int receivedCount;
  private long start;
  private long longestStall;
  private int heldUntilMore;

  PatternExchange(Line line, LineSettings settings, Clock clock, Timeline timeline, int[] pattern) {
    this.timeline = timeline;
    this.line = line;
    this.settings = settings;
    this.clock = clock;
    this.pattern = Arrays.stream(pattern).map(settings::carried).toArray();
    received = new int[2 * pattern.length];
  }

  /** Discards what an earlier program or test left on the line. */
  static void settle(Line line, Clock clock) throws IOException {
    long deadline = clock.now() + PATIENCE;
    short[] stale = new short[4096];
    while (clock.now() < deadline) {
      if (line.read(stale) == 0) {
        return;
      }
    }
  }

  /**
   * With {@code last}, a short wait at the end catches anything extra. {@code hasWorked} says that
   * an earlier pattern came back.
   */
  void run(DoubleConsumer progress, boolean last, boolean hasWorked) throws IOException {
    int window = (int) Math.max(64, Math.min(MOST_AHEAD, AHEAD / settings.characterTime()));
    int givenUp = 0;
    start = clock.now();
    long lastHeard = start;
    long silentSince = NEVER;
    while (receivedCount < received.length && (last || !isWhole())) {
      // Also send by the clock. If a late echo left the wire idle, the rate could not be measured.
      long byClock = (clock.now() - start) / settings.characterTime();
      send((int) Math.min(pattern.length, Math.max(byClock, receivedCount + givenUp) + window));
      progress.accept(Math.min(1, (double) (receivedCount + givenUp) / pattern.length));
      if (listen()) {
        lastHeard = clock.now();
        longestStall = Math.max(longestStall, lastHeard - Math.min(silentSince, lastHeard));
        silentSince = NEVER;
      } else if (clock.now() - lastHeard >= patience()) {
        silentSince = Math.min(silentSince, lastHeard);
        if (receivedCount == 0 && !hasWorked) {
          return;
        }
        if (sentCount < pattern.length) {
          givenUp = sentCount - receivedCount;
          lastHeard = clock.now();
        } else if (!lacksOnlyItsEnd() || clock.now() - lastHeard >= STALL_PATIENCE) {
          pushOutTheEnd();
          return;
        }
      }
    }
  }

  private long patience() {
    return 3 * settings.characterTime()
        + (receivedCount >= pattern.length
            ? 0
            : receivedCount == 0 ? FIRST_PATIENCE : PATIENCE + 2 * roundTrip());
  }

  private boolean lacksOnlyItsEnd() {
    return receivedCount < pattern.length
        && Arrays.equals(pattern, 0, receivedCount, received, 0, receivedCount);
  }

  /**
   * Sends a packet's worth of filler, to learn whether the end of the pattern was only held back.
   */
  private void pushOutTheEnd() throws IOException {
    if (!lacksOnlyItsEnd()) {
      return;
    }
    int size =
        (int) Math.max(SMALL_PACKET, Math.min(LARGE_PACKET, SECOND / settings.characterTime()));
    int missing = pattern.length - receivedCount;
    byte[] filler = new byte[size];
    Arrays.fill(filler, (byte) settings.carried(FILLER));
    line.writeAll(filler);
    IntStream.Builder late = IntStream.builder();
    short[] symbols = new short[4096];
    for (long end = clock.now() + size * settings.characterTime() + PATIENCE; clock.now() < end; ) {
      IntStream.range(0, line.read(symbols)).forEach(i -> late.add(carried(symbols[i])));
    }
    int[] first = late.build().limit(missing).toArray();
    if (Arrays.equals(pattern, receivedCount, pattern.length, first, 0, first.length)
        && Arrays.stream(first).anyMatch(value -> value != settings.carried(FILLER))) {
      System.arraycopy(first, 0, received, receivedCount, missing);
      receivedCount += missing;
      heldUntilMore = missing;
      batches.add(new Batch(clock.now() - start, receivedCount));
    }
  }

  /** A socket or a pseudo-terminal carries a five-level code in the low bits of a byte. */
  private int carried(int symbol) {
    return settings.frame().isFiveLevel() ? symbol & ~0xE0 : symbol;
  }

  /** The longest that the line was silent while characters were overdue, and then went on. */
  long longestStall() {
    return longestStall;
  }

  /** How many characters came back only when more were sent. */
  int heldUntilMore() {
    return heldUntilMore;
  }

  /**
   * The values whose loss explains the errors, and that are lost again when they are sent several
   * times.
   */
  List<Integer> valuesAlwaysLost() throws IOException {
    Set<Integer> came = Arrays.stream(received()).boxed().collect(Collectors.toSet());
    int[] kept = Arrays.stream(sent()).filter(came::contains).toArray();
    int[] suspects =
        Arrays.stream(sent()).filter(value -> !came.contains(value)).distinct().sorted().toArray();
    int explained = sentCount - kept.length;
    if (explained == 0
        || 2 * explained > sentCount
        || 10 * EditDistance.count(kept, received()).errors() > explained) {
      return List.of();
    }
    // A value that is known to pass shows that the line still works.
    int[] again =
        Arrays.stream(suspects)
            .flatMap(value -> IntStream.of(value, value, value, value, kept[0]))
            .toArray();
    PatternExchange retry =
        new PatternExchange(line, settings, clock, new Timeline(clock.now()), again);
    retry.run(fraction -> {}, true, false);
    Set<Integer> cameAgain = Arrays.stream(retry.received()).boxed().collect(Collectors.toSet());
    return cameAgain.equals(Set.of(kept[0])) ? Arrays.stream(suspects).boxed().toList() : List.of();
  }

  private boolean isWhole() {
    return Arrays.equals(pattern, 0, pattern.length, received, 0, receivedCount);
  }

  /** How long the first symbol took to come back, on a wire that was empty. */
  long roundTrip() {
    return batches.get(0).time();
  }

  private void send(int upTo) throws IOException {
    byte[] bytes = new byte[Math.max(0, upTo - sentCount)];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) pattern[sentCount++];
    }
    line.writeAll(bytes);
  }

  private boolean listen() throws IOException {
    short[] symbols = new short[4096];
    int count = line.read(symbols);
    for (int i = 0; i < count && receivedCount < received.length; i++) {
      received[receivedCount++] = carried(symbols[i]);
    }
    if (count > 0) {
      batches.add(new Batch(clock.now() - start, receivedCount));
      timeline.reached(clock.now());
      if (batches.size() == 1) {
        timeline.cameRound(clock.now(), roundTrip());
      }
    }
    return count > 0;
  }

  int[] sent() {
    return Arrays.copyOf(pattern, sentCount);
  }

  int[] received() {
    return Arrays.copyOf(received, receivedCount);
  }

  /**
   * The measured time of a character. USB delivers bytes in batches, so only the last of each batch
   * has a true time. This is a Theil-Sen style estimate: the median slope between batches that are
   * half the run apart, which neither latency nor one late read shifts.
   */
  double characterTime() {
    int apart = batches.size() / 2;
    if (apart < 2) {
      return (double) Math.max(1, batches.get(batches.size() - 1).time()) / receivedCount;
    }
    double[] slopes =
        IntStream.range(apart, batches.size())
            .mapToDouble(
                i ->
                    (double) (batches.get(i).time() - batches.get(i - apart).time())
                        / (batches.get(i).count() - batches.get(i - apart).count()))
            .sorted()
            .toArray();
    return Math.max(1, slopes[slopes.length / 2]);
  }
}
