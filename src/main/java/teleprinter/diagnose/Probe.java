package teleprinter.diagnose;

import static java.util.Objects.requireNonNullElse;
import static teleprinter.frame.Nanos.SECOND;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.failure.LineFailure;
import teleprinter.failure.Words;
import teleprinter.frame.Frame;
import teleprinter.frame.LineSettings;
import teleprinter.frame.Parity;
import teleprinter.line.Line;
import teleprinter.line.LineAddress;
import teleprinter.station.Clock;
import teleprinter.system.Shells;

/**
 * Works out an unknown terminal's parity and rate from what a person types on it. It sends nothing.
 */
public final class Probe {
  public static final String REQUEST =
      "On the terminal, type " + TypingSample.PHRASE + " again and again.";

  /**
   * Fastest first, since a fast receiver sees something from any terminal, while a slow one can
   * miss a fast terminal.
   */
  private static final List<Double> RATES =
      DoubleStream.of(
              115_200, 57_600, 38_400, 19_200, 9600, 4800, 2400, 1800, 1200, 600, 300, 150, 110, 75,
              56.9, 50, 45.45)
          .boxed()
          .toList();

  private static final Frame FIVE_BITS = new Frame(5, Parity.NONE, Frame.ONE_AND_A_HALF);

  private static final long PAUSE = 3 * SECOND;

  /** No built-in printing terminal is this fast. */
  private static final int SLOWEST_VIDEO_RATE = 1200;

  /**
   * What the probe found. A component is null if it was not found.
   *
   * @param device the built-in device to suggest for a five-level machine or a video terminal
   * @param bit a bit that the keyboard gets wrong, counted from 1
   * @param advice the command to use, or why the evidence is not enough
   */
  public record Finding(
      @Nullable Parity parity,
      @Nullable Double baud,
      @Nullable Frame frame,
      @Nullable String device,
      int characters,
      @Nullable Integer bit,
      Message advice,
      boolean lowerCase) {
    Finding(@Nullable Double baud, int characters, @Nullable Integer bit, Message advice) {
      this(null, baud, null, null, characters, bit, advice, false);
    }

    public boolean isConclusive() {
      return frame != null;
    }
  }

  private final LineAddress address;
  private final Clock clock;
  private final Progress progress;
  private final long patience;
  private final long deadline;
  private final Set<Double> refused = new TreeSet<>();
  private int heard;
  private boolean rateWasGiven;

  public Probe(LineAddress address, Clock clock, Progress progress, long patience) {
    this.address = address;
    this.clock = clock;
    this.progress = progress;
    this.patience = patience;
    deadline = clock.now() + patience;
  }

  /** {@code baud} is null to search for it. Throws {@link LineFailure}. */
  public Finding run(@Nullable Double baud) {
    rateWasGiven = baud != null;
    try {
      if (baud == null && address.abilities().rate()) {
        return search();
      }
      try (Line line = open(requireNonNullElse(baud, 110.0))) {
        return conclude(line, new TypingSample(), baud);
      }
    } catch (IOException e) {
      throw new LineFailure(
          address.name() + " was lost: " + Words.reason(e) + ". Check its cable, and probe again.",
          e);
    }
  }

  /**
   * Opens at 8N1, which also receives five-bit characters if they are typed slowly. Below 50 baud
   * keys can follow too closely for that, so five bits are used.
   */
  private Line open(double baud) {
    boolean five = baud < 50 && address.abilities().rate();
    return address.open(
        LineSettings.at(baud, five ? FIVE_BITS : new Frame(8, Parity.NONE, 1), false, false));
  }

  private Finding search() throws IOException {
    for (int turn = 0; clock.now() < deadline; turn++) {
      double rate = RATES.get(turn % RATES.size());
      TypingSample typing = new TypingSample();
      try (Line line = open(rate)) {
        // At the first rate, silence only means that nobody is typing yet.
        listen(
            line,
            typing,
            "trying " + Words.number(rate) + " baud",
            turn % RATES.size() == 0 ? patience : PAUSE,
            () -> typing.provesRate() || typing.rulesOutRate());
        Finding finding = typing.provesRate() ? conclude(line, typing, rate) : null;
        // More typing can show that a promising rate was wrong after all.
        if (finding != null && finding.baud() != null) {
          return finding;
        }
      } catch (LineFailure e) {
        if (turn == 0 || e.isAbsence()) {
          throw e;
        }
        refused.add(rate);
      }
    }
    return unsure(
        heard == 0
            ? Message.of(silence())
            : Message.of(
                "No rate gave readable text. ",
                Cure.Plain.LISTEN_LONGER,
                ", and check that the signal is not inverted."
                    + (refused.isEmpty()
                        ? ""
                        : " This adapter cannot run at "
                            + refused.stream().map(Words::number).toList()
                            + " baud; for a Model 33, use a CH340 or PL2303.")),
        null);
  }

  private Finding conclude(Line line, TypingSample typing, @Nullable Double baud)
      throws IOException {
    listen(line, typing, "listening", patience, typing::isPlenty);
    if (typing.count() == 0) {
      return unsure(Message.of(silence()), baud);
    }
    BitErrors.Culprit faulty = typing.faultyBit();
    if (typing.isFiveLevel() && faulty == null) {
      return fiveLevel(baud);
    }
    if (typing.isGarbled()) {
      return unsure(wrongRate("Many characters were damaged"), null);
    }
    if (faulty != null) {
      return faulty(faulty.bit(), faulty.describe(), baud);
    }
    if (!typing.isReadable(address.abilities().rate())) {
      return unsure(wrongRate("What came is not readable text"), null);
    }
    Parity parity = typing.parity().conclusion().orElse(null);
    if (parity == null && typing.isPhraseWithNoParity()) {
      return faulty(8, "bit 8 follows no parity", baud);
    }
    if (parity == null) {
      return unsure(
          typing.parity().candidates().isEmpty()
              ? Message.of(
                  "Bit 8 follows no parity. The rate may be wrong, the line noisy, or the terminal"
                      + " may send 8 data bits; then ",
                  new Cure.Setting("frame", "8N1", true),
                  ".")
              : Message.of(
                  "What was typed fits more than one parity, or is too short. Type several"
                      + " different letters."),
          baud);
    }
    return asciiFinding(parity, baud, typing.hasLowerCase());
  }

  private Finding asciiFinding(Parity parity, @Nullable Double baud, boolean lowerCase) {
    int stopBits = baud == null || baud <= 110 ? 2 : 1;
    // Space parity and 8N send the same bits, and 8N is far more common.
    Frame frame =
        parity == Parity.SPACE
            ? new Frame(8, Parity.NONE, stopBits)
            : new Frame(7, parity, stopBits);
    String device = baud != null && baud >= SLOWEST_VIDEO_RATE ? "vt100" : null;
    return new Finding(
        parity,
        baud,
        frame,
        device,
        heard,
        null,
        Message.of(
            "teleprinter drive "
                + Shells.quoted(address.name())
                + (device == null ? "" : " --device " + device)
                + (baud == null ? "" : " --baud " + Words.number(baud))
                + " --frame "
                + frame),
        lowerCase);
  }

  /** ITA2 and the US code have the same letters, so the device is chosen by the rate. */
  private Finding fiveLevel(@Nullable Double baud) {
    String device = baud == null || baud < 48 ? "model15" : baud < 52 ? "t100" : "model28";
    String rate = baud == null ? "" : " --baud " + Words.number(baud);
    String command =
        "teleprinter drive " + Shells.quoted(address.name()) + " --device " + device + rate;
    return new Finding(
        Parity.NONE, baud, FIVE_BITS, device, heard, null, Message.of(command), false);
  }

  private Finding faulty(int bit, String how, @Nullable Double baud) {
    return new Finding(
        baud,
        heard,
        bit,
        Message.of(
            "The phrase came through, so the rate is right, but "
                + how
                + ". Clean the keyboard's contacts for that bit, and its segment of the"
                + " distributor."));
  }

  private static String silence() {
    return "Nothing arrived. Switch the terminal to LINE, try swapping TX and RX, and check that"
        + " its loop has current.";
  }

  private Message wrongRate(String sign) {
    return rateWasGiven && address.abilities().rate()
        ? Message.of(
            sign + ", so the rate is wrong. ", Cure.Plain.SEARCH_RATE, ", and it is searched for.")
        : Message.of(
            sign
                + ", so the rate is wrong at the terminal's end of this line. Set it there, and"
                + " type the phrase.");
  }

  private Finding unsure(Message why, @Nullable Double baud) {
    return new Finding(baud, heard, null, Message.of("Not enough evidence. ").and(why));
  }

  private void listen(
      Line line, TypingSample typing, String step, long longestSilence, BooleanSupplier enough)
      throws IOException {
    short[] symbols = new short[256];
    long lastHeard = clock.now();
    while (!enough.getAsBoolean()
        && clock.now() < deadline
        && clock.now() - lastHeard < longestSilence) {
      progress.at(step, 1 - (double) (deadline - clock.now()) / (double) patience);
      int count = line.read(symbols);
      for (int i = 0; i < count; i++) {
        typing.add(symbols[i]);
      }
      heard += count;
      if (count > 0) {
        lastHeard = clock.now();
      }
    }
  }
}
