package teleprinter.machine.receive;

import static teleprinter.machine.Notice.Kind.INFO;
import static teleprinter.machine.Notice.Kind.WARNING;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.device.Keys;
import teleprinter.failure.Words;
import teleprinter.frame.Frame;
import teleprinter.frame.Parity;
import teleprinter.frame.ParityEvidence;
import teleprinter.frame.Symbol;
import teleprinter.machine.Counters;
import teleprinter.machine.Effects;
import teleprinter.machine.rules.LineRules;

/**
 * Counts the symbols that cross the line, and tells the user when the errors have an obvious cause.
 */
public final class LineStatistics {
  private static final int WINDOW = 32;

  /**
   * Once errors are many, only one window is examined in this many characters, so that a fast line
   * is not slowed.
   */
  private static final int SAMPLING = 8192;

  /** A frame that the user chose is not questioned for fewer errors, which may be only a banner. */
  private static final int ERRORS_TO_DOUBT_A_CHOICE = 100;

  private final Effects effects;
  private LineRules rules;

  /** For each byte, 1 if its parity is wrong. */
  private final byte[] wrong = new byte[256];

  private ParityEvidence recent = new ParityEvidence();
  private final Set<Parity> named = EnumSet.noneOf(Parity.class);
  private boolean warnedOfDamage;
  private boolean toldOfBreak;
  private boolean weighing;
  private long nextWeighing;
  private boolean frameIsChosen;
  private long sent;
  private long received;
  private long errors;
  private boolean wasBinary;
  private long breaks;
  private long lost;
  private long badEchoes;

  public LineStatistics(LineRules rules, Effects effects) {
    this.effects = effects;
    configure(rules);
  }

  void configure(LineRules changed) {
    wasBinary |= changed.binary;
    rules = changed;
    for (int bits = 0; bits < wrong.length; bits++) {
      wrong[bits] = (byte) (rules.frame.hasParityError(bits) ? 1 : 0);
    }
  }

  public void trustFrame() {
    frameIsChosen = true;
  }

  private boolean doubtsFrame() {
    return !frameIsChosen || errors >= ERRORS_TO_DOUBT_A_CHOICE;
  }

  public void sent(int symbol, long now) {
    sent += symbol == Symbol.BREAK ? 0 : 1;
    if (!rules.hidesSent()) {
      effects.sent(symbol, now);
    }
  }

  /** Counts a symbol. In binary data bit 8 is no parity, so only the UART can find an error. */
  public void received(int symbol, boolean data, long now) {
    if (!rules.hidesReceived()) {
      effects.received(symbol, now);
    }
    if (symbol == Symbol.BREAK) {
      breaks++;
      return;
    }
    received++;
    boolean wrongParity = !data && rules.frame.hasParityError(symbol);
    if (wrongParity || Symbol.isDamaged(symbol)) {
      errors++;
    }
    if (Symbol.isDamaged(symbol) && !warnedOfDamage) {
      warnedOfDamage = true;
      effects.advise(
          WARNING,
          Message.of(
              "The port reported a damaged character. If more follow, check the baud rate and the"
                  + " frame at both ends."));
    }
    if (weighing || (wrongParity && received >= nextWeighing)) {
      weigh(symbol);
    }
  }

  /**
   * The end of the run of symbols from {@code start} that need only be counted, and not examined.
   */
  int countable(short[] symbols, int start, int end) {
    if (weighing) {
      return start;
    }
    int at =
        rules.binary ? end : (int) Math.min(end, start + Math.max(0, nextWeighing - received - 1));
    while (at < end && wrong[symbols[at]] == 0) {
      at++;
    }
    return at;
  }

  /** Counts bytes that {@link #countable} has allowed. */
  void receivedAll(short[] symbols, int start, int end, long now) {
    effects.receivedAll(symbols, start, end, now);
    received += end - start;
    if (!rules.binary && rules.frame.parityInBit8() != Parity.NONE) {
      byte[] table = wrong;
      int found = 0;
      for (int i = start; i < end; i++) {
        found += table[symbols[i]];
      }
      errors += found;
    }
  }

  /**
   * Examines the characters that follow a parity error, to find another parity that fits them all.
   */
  private void weigh(int symbol) {
    weighing = true;
    recent.add(symbol);
    if (recent.count() % (WINDOW / 4) != 0) {
      return;
    }
    recent
        .conclusion()
        .filter(parity -> doubtsFrame())
        .filter(
            parity ->
                parity != rules.frame.parity() && recent.errors(parity) == 0 && named.add(parity))
        .ifPresent(this::name);
    if (recent.count() == WINDOW) {
      recent = new ParityEvidence();
      weighing = false;
      nextWeighing = errors < 16 * WINDOW ? 0 : received + SAMPLING;
    }
  }

  private void name(Parity parity) {
    effects.advise(
        WARNING,
        Message.of(
            "The far end sends "
                + parity
                + " parity, not "
                + rules.frame.parity()
                + ". To match it, ",
            new Cure.Setting(
                Keys.FRAME.name(), new Frame(7, parity, rules.frame.stopBits()).toString()),
            "."));
  }

  void tellOfBreak() {
    if (!toldOfBreak) {
      toldOfBreak = true;
      effects.advise(INFO, Message.of("BREAK received: the far end opened the line."));
    }
  }

  /** {@code advice} follows the first warning. */
  void echoSpoilt(int count, Message advice) {
    if (badEchoes == 0 && count > 0) {
      effects.advise(
          WARNING,
          Message.of(
                  "A bad echo: what we sent on this single loop did not come back as it went. A key"
                      + " was pressed while it printed, or the loop is noisy or open.")
              .and(advice));
    }
    badEchoes += count;
  }

  public void lose() {
    lost++;
  }

  void report() {
    if (badEchoes > 0) {
      effects.advise(
          WARNING,
          Message.of(
              "The echo was bad for "
                  + Words.count(Math.min(badEchoes, sent), "character")
                  + " of the "
                  + String.format(Locale.ROOT, "%,d", sent)
                  + " sent. Our paper shows what was sent; check the far end's, and the loop's"
                  + " current."));
    }
    if (errors > 0) {
      effects.advise(
          WARNING,
          Message.of(
                  Words.count(errors, "parity error")
                      + " in "
                      + Words.count(received, "character")
                      + " received; none was dropped. ")
              .and(adviceOnErrors()));
    }
  }

  private Message adviceOnErrors() {
    if (wasBinary) {
      // No error is counted for bit 8 in binary mode, so these were not rows of that tape.
      return Message.of(doubtsFrame() ? "Check the frame." : "A few do no harm.");
    }
    return Message.of(
        doubtsFrame() ? "Check the frame, or for a binary tape " : "If they were a binary tape, ",
        Cure.Plain.RECEIVE_BINARY,
        ".");
  }

  public Counters counters() {
    return new Counters(sent, received, errors, breaks, lost);
  }
}
