package teleprinter.diagnose;

import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.DC1;
import static teleprinter.ascii.Ascii.DC3;
import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.ascii.Ascii.LF;
import static teleprinter.ascii.Ascii.NUL;
import static teleprinter.ascii.Ascii.SUB;
import static teleprinter.frame.Nanos.SECOND;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import teleprinter.failure.BadInput;
import teleprinter.failure.LineFailure;
import teleprinter.failure.Words;
import teleprinter.frame.Frame;
import teleprinter.frame.LineSettings;
import teleprinter.frame.Parity;
import teleprinter.frame.Signal;
import teleprinter.line.Line;
import teleprinter.line.LineAddress;
import teleprinter.station.Clock;

/** Tests a line whose TX is wired to its RX, or a {@link Cable}. */
public final class Loopback {
  private static final List<Double> RATES = List.of(110.0, 300.0, 1200.0, 9600.0, 115_200.0);
  private static final List<Double> FIVE_LEVEL_RATES = List.of(45.45, 50.0, 56.9, 74.2);
  private static final List<Frame> FRAMES =
      List.of(
          new Frame(7, Parity.EVEN, 2),
          new Frame(7, Parity.NONE, 1),
          new Frame(8, Parity.NONE, 1),
          new Frame(8, Parity.ODD, 1));

  /**
   * Sets and clears every bit, and includes the codes that drivers and interface boards often drop
   * or change.
   */
  private static final int[] AWKWARD = {
    0x55, 0xAA, 0x00, 0xFF, 0x01, 0x02, 0x04, 0x08, 0x10, 0x20, 0x40, 0x80, DC3, 0x93, DC1, 0x91,
    CR, LF, CR, NUL, 0x03, SUB, DEL, 0xFE, 'a', 'Z'
  };

  private static final int LONGEST = 8192;

  private final LineAddress address;
  private final Clock clock;
  private final Progress progress;
  private final boolean hasRate;
  private final Timeline timeline;

  public Loopback(LineAddress address, Clock clock, Progress progress) {
    if (address.isUnix()) {
      throw new BadInput(
          address.name()
              + " would take the test pattern for commands. Name a line whose output is joined to"
              + " its input, such as a port with a loopback plug.");
    }
    this.address = address;
    this.clock = clock;
    this.progress = progress;
    hasRate = address.abilities().rate();
    timeline = new Timeline(clock.now());
  }

  /** Throws {@link LineFailure}. Flow control is off, since CTS may not be wired. */
  public LoopbackReport run(LineSettings asked, boolean full) {
    LineSettings settings = asked.withoutHandshake();
    List<Trial> trials = new ArrayList<>();
    List<LineSettings> skipped = new ArrayList<>();
    LoopbackReport.Extras extras = null;
    try {
      try (Line line = address.open(settings)) {
        line.warnings().forEach(progress::warn);
        int fewest = Math.max(AWKWARD.length, Math.min(80, charactersIn(8, settings)));
        trials.addAll(eachWay(line, settings, full, fewest));
        if (full
            && trials.get(0).cause() != Cause.NO_ECHO
            && trials.get(0).cause() != Cause.HELD_BACK) {
          extras = extras(new Handshakes(line, settings, clock));
        }
      }
      // On other lines the settings have no effect, and closing could end the process behind the
      // line.
      if (extras != null && (hasRate || address.abilities().looped())) {
        matrix(trials, skipped);
      }
    } catch (IOException e) {
      throw new LineFailure(lost(e), e);
    }
    return new LoopbackReport(trials, hasRate, skipped, extras, timeline, null);
  }

  private String lost(IOException reason) {
    return address.name()
        + " was lost during the test: "
        + Words.reason(reason)
        + ". Check its cable, and run the test again.";
  }

  /**
   * Runs until {@code count} characters have gone each way, or {@code duration} has passed. It
   * sends about a second's worth at a time, and measures the round trip of each batch's first
   * character.
   */
  public LoopbackReport runLong(LineSettings asked, long count, long duration) {
    LineSettings settings = asked.withoutHandshake();
    List<ErrorTotals> totalsByWay = new ArrayList<>();
    String loss = "";
    try (Line line = address.open(settings)) {
      line.warnings().forEach(progress::warn);
      List<Cable.Way> ways = Cable.ways(address, line);
      ways.forEach(way -> totalsByWay.add(new ErrorTotals(settings, way.name(), hasRate)));
      soak(settings, ways, totalsByWay, count, duration);
    } catch (IOException e) {
      loss = lost(e);
      if (!totalsByWay.stream().allMatch(ErrorTotals::heardAnything)) {
        throw new LineFailure(loss, e);
      }
    }
    return new LoopbackReport(
        totalsByWay.stream().map(ErrorTotals::judge).toList(),
        hasRate,
        List.of(),
        null,
        timeline,
        new LoopbackReport.Ending(progress.hasHadEnough(), loss));
  }

  private void soak(
      LineSettings settings,
      List<Cable.Way> ways,
      List<ErrorTotals> totalsByWay,
      long count,
      long duration)
      throws IOException {
    Random random = new Random(settings.baud());
    long start = clock.now();
    long sent = 0;
    long errors = 0;
    long errorsBefore = -1;
    int size = Math.max(AWKWARD.length, charactersIn(1, settings));
    double done = 0;
    do {
      progress.at(
          settings + ": " + Words.count(sent, "character") + ", " + Words.count(errors, "error"),
          done);
      int[] pattern =
          IntStream.concat(Arrays.stream(sent == 0 ? AWKWARD : new int[0]), random.ints(0, 256))
              .limit(Math.min(count - sent, Math.min(EditDistance.LONGEST, size)))
              .toArray();
      sent += pattern.length;
      boolean doubtful = errors != errorsBefore;
      errorsBefore = errors;
      for (int i = 0; i < ways.size(); i++) {
        Line line = ways.get(i).line();
        if (doubtful) {
          PatternExchange.settle(line, clock);
        }
        PatternExchange echo = new PatternExchange(line, settings, clock, timeline, pattern);
        echo.run(fraction -> {}, sent == count, totalsByWay.get(i).heardAnything());
        errors += note(totalsByWay.get(i), echo);
      }
      progress.soFar(timeline);
      // On a line with no baud rate, size the next batch from the throughput so far.
      size =
          hasRate
              ? size
              : (int)
                  Math.min(
                      EditDistance.LONGEST, 16 + sent * SECOND / Math.max(1, clock.now() - start));
      done =
          Math.max(
              (double) sent / (double) count, (double) (clock.now() - start) / (double) duration);
    } while (done < 1
        && !progress.hasHadEnough()
        && totalsByWay.stream().allMatch(ErrorTotals::canGoOn));
  }

  private long note(ErrorTotals totals, PatternExchange echo) throws IOException {
    long errors = totals.add(echo);
    timeline.erred(clock.now(), errors);
    return errors;
  }

  private void matrix(List<Trial> trials, List<LineSettings> skipped) throws IOException {
    Frame first = trials.get(0).settings().frame();
    for (double rate : first.isFiveLevel() ? FIVE_LEVEL_RATES : RATES) {
      for (Frame frame : first.isFiveLevel() ? List.of(first) : FRAMES) {
        LineSettings settings = LineSettings.at(rate, frame, false, false);
        if (settings.equals(trials.get(0).settings())) {
          continue;
        }
        try (Line line = address.open(settings)) {
          trials.addAll(eachWay(line, settings, charactersIn(3, settings) > 256, AWKWARD.length));
        } catch (LineFailure refused) {
          if (refused.isAbsence()) {
            throw refused;
          }
          skipped.add(settings);
        }
      }
    }
  }

  private LoopbackReport.Extras extras(Handshakes tests) throws IOException {
    progress.at("BREAK, handshakes and XOFF", 0);
    Map<Signal, Boolean> wired = new EnumMap<>(Signal.class);
    for (Signal input : List.of(Signal.CTS, Signal.DSR, Signal.DCD)) {
      wired.put(input, tests.follows(input == Signal.CTS ? Signal.RTS : Signal.DTR, input));
    }
    return new LoopbackReport.Extras(tests.breakReturns(), wired, tests.overrunAfterXoff());
  }

  /**
   * Tests each direction with two seconds of characters, but at least {@code fewest} so that the
   * rate can be measured.
   */
  private List<Trial> eachWay(Line line, LineSettings settings, boolean allValues, int fewest)
      throws IOException {
    IntStream pattern =
        IntStream.concat(Arrays.stream(AWKWARD), new Random(settings.baud()).ints(0, 256))
            .limit(Math.max(fewest, charactersIn(2, settings)));
    int[] all = IntStream.concat(pattern, IntStream.range(0, allValues ? 256 : 0)).toArray();
    List<Trial> trials = new ArrayList<>();
    for (Cable.Way way : Cable.ways(address, line)) {
      ErrorTotals totals = new ErrorTotals(settings, way.name(), hasRate);
      PatternExchange echo = new PatternExchange(way.line(), settings, clock, timeline, all);
      PatternExchange.settle(way.line(), clock);
      String step = settings + (way.name().isEmpty() ? "" : ", " + way.name());
      echo.run(fraction -> progress.at(step, fraction), true, false);
      note(totals, echo);
      trials.add(totals.judge());
    }
    return trials;
  }

  private static int charactersIn(int seconds, LineSettings settings) {
    return (int) Math.min(LONGEST, seconds * SECOND / settings.characterTime());
  }
}
