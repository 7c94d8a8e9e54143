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
import teleprinter.failure.LineFailure;
import teleprinter.failure.Words;
import teleprinter.frame.Frame;
import teleprinter.frame.LineSettings;
import teleprinter.frame.Parity;
import teleprinter.frame.Signal;
import teleprinter.line.Line;
import teleprinter.line.LineAddress;

/** Tests a line whose TX is wired to its RX. */
public final class Loopback {
  private static final List<Integer> RATES = List.of(110, 300, 1200, 9600, 115_200);
  private static final List<Frame> FRAMES =
      List.of(
          new Frame(7, Parity.EVEN, 2),
          new Frame(7, Parity.NONE, 1),
          new Frame(8, Parity.NONE, 1),
          new Frame(8, Parity.ODD, 1));

  /** Every bit both ways, and the codes that drivers and bridges are apt to eat or to change. */
  private static final int[] AWKWARD = {
    0x55, 0xAA, 0x00, 0xFF, 0x01, 0x02, 0x04, 0x08, 0x10, 0x20, 0x40, 0x80, DC3, 0x93, DC1, 0x91,
    CR, LF, CR, NUL, 0x03, SUB, DEL, 0xFE
  };

  private static final int LONGEST = 8192;

  private final LineAddress address;
  private final Stopwatch watch;
  private final Progress progress;
  private final boolean hasRate;

  public Loopback(LineAddress address, Stopwatch watch, Progress progress) {
    this.address = address;
    this.watch = watch;
    this.progress = progress;
    hasRate = address.abilities().rate();
  }

  /** Throws {@link LineFailure}. Flow control is off, since CTS may not be wired. */
  public LoopbackReport run(LineSettings asked, boolean full) {
    LineSettings settings =
        new LineSettings(asked.baud(), asked.frame(), asked.uartParity(), false);
    List<Trial> trials = new ArrayList<>();
    List<LineSettings> skipped = new ArrayList<>();
    LoopbackReport.Extras extras = null;
    try {
      try (Line line = address.open(settings)) {
        trials.add(
            trial(
                line,
                settings,
                full,
                Math.max(AWKWARD.length, Math.min(80, charactersIn(8, settings)))));
        if (full && trials.get(0).cause() != Cause.NO_ECHO) {
          extras = extras(new Handshakes(line, settings, watch));
        }
      }
      // Elsewhere settings mean nothing, and closing the line could end the program behind it.
      if (extras != null && (hasRate || address.abilities().looped())) {
        matrix(trials, skipped);
      }
    } catch (IOException e) {
      throw new LineFailure(
          address.name()
              + " was lost during the test: "
              + Words.reason(e)
              + ". Check its cable, and run the test again.",
          e);
    }
    return new LoopbackReport(trials, hasRate, skipped, extras);
  }

  private void matrix(List<Trial> trials, List<LineSettings> skipped) throws IOException {
    for (int rate : RATES) {
      for (Frame frame : FRAMES) {
        LineSettings settings = new LineSettings(rate, frame);
        if (settings.equals(trials.get(0).settings())) {
          continue;
        }
        try (Line line = address.open(settings)) {
          trials.add(trial(line, settings, charactersIn(3, settings) > 256, AWKWARD.length));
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
   * Two seconds of characters, but at least {@code fewest}, which are enough to measure the rate.
   */
  private Trial trial(Line line, LineSettings settings, boolean allValues, int fewest)
      throws IOException {
    IntStream pattern =
        IntStream.concat(Arrays.stream(AWKWARD), new Random(settings.baud()).ints(0, 256))
            .limit(Math.max(fewest, charactersIn(2, settings)));
    Echo echo =
        new Echo(
            line,
            settings,
            watch,
            IntStream.concat(pattern, IntStream.range(0, allValues ? 256 : 0)).toArray());
    echo.run(fraction -> progress.at(settings.toString(), fraction));
    return Trial.judge(settings, echo, hasRate);
  }

  private static int charactersIn(int seconds, LineSettings settings) {
    return (int) Math.min(LONGEST, seconds * SECOND / settings.characterTime());
  }
}
