package teleprinter.machine.receive;

import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.ascii.Ascii.NUL;
import static teleprinter.machine.Notice.Kind.WARNING;

import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.ascii.Ascii;
import teleprinter.code.Decoder;
import teleprinter.code.ScreenCharset;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.frame.Parity;
import teleprinter.frame.Symbol;
import teleprinter.machine.Effects;
import teleprinter.machine.Medium;
import teleprinter.machine.hooks.Listener;
import teleprinter.machine.rules.LineRules;
import teleprinter.text.host.Alphabet;
import teleprinter.text.host.EscapeFilter;
import teleprinter.text.host.UnixHostDetector;
import teleprinter.text.host.UnixText;

/**
 * Takes everything that arrives from a line, in either role. It counts each symbol, removes our own
 * echo, and decodes the rest. Each character then goes to one handler, and after that to every
 * listener. Symbols are taken one at a time, so the result does not depend on how they were split
 * between reads.
 */
public final class Receiver {

  private final LineStatistics statistics;
  private final Supplier<InputHandler> handler;
  private final BooleanSupplier bit8IsData;
  private final Effects effects;
  public final EchoFilter filter;
  private final OpenLoopDetector openLoop;
  private final UnixHostDetector signs = new UnixHostDetector();
  private Listener[] listeners = {};
  private LineRules rules;
  private Decoder decoder;
  private int rowBits;
  private boolean stripsParity;
  private @Nullable UnixText unix;
  private boolean oneLoop;

  private long sendingBlanksUntil = -1;
  private long time;

  public Receiver(
      LineRules rules,
      LineStatistics statistics,
      Supplier<InputHandler> handler,
      BooleanSupplier bit8IsData,
      Effects effects) {
    this.bit8IsData = bit8IsData;
    this.rules = rules;
    this.statistics = statistics;
    this.handler = handler;
    this.effects = effects;
    filter = new EchoFilter(new AfterEcho(), statistics, effects);
    openLoop = new OpenLoopDetector(now -> decode(Symbol.BREAK, now), effects);
    decoder = rules.code.decoder();
  }

  public void configure(LineRules changed) {
    rules = changed;
    Device device = rules.device;
    decoder = decoder.changedTo(rules.code);
    rowBits = rules.code.row(-1);
    // A serial host whose frame has parity can send no UTF-8.
    stripsParity = rules.frame.parityInBit8() != Parity.NONE && rules.medium != Medium.STREAM;
    statistics.configure(rules);
    openLoop.setCharacterTime(device.line().characterTime());
    filter.configure(rules);
    oneLoop = rules.echo != Keys.Echo.NONE;
    EscapeFilter.Keeps keeps =
        rules.screen
            ? EscapeFilter.Keeps.ALL
            : device.get(Keys.REVERSE_FEED) ? EscapeFilter.Keeps.FEEDS : EscapeFilter.Keeps.NONE;
    Alphabet alphabet =
        rules.screen ? ScreenCharset.spelling(device, rules.alphabet.byColumns()) : rules.alphabet;
    IntConsumer plain = this::deliverSpelled;
    IntConsumer spelled = rules.escapes.map(escapes -> escapes.before(plain)).orElse(plain);
    unix = rules.decodesUtf8() ? new UnixText(keeps, alphabet, rules.passesBit8, spelled) : null;
  }

  /** Delivers a code of a Unix host's text, or a byte of a screen's own set. */
  private void deliverSpelled(int bits) {
    if (bits > DEL) {
      deliver(handler.get(), bits, decoder.read(bits), time);
    } else {
      deliver(handler.get(), rules.frame.encode(bits), bits, time);
    }
  }

  /** The host's output was cut, perhaps in the middle of a character or an escape sequence. */
  public void restartText() {
    if (unix != null) {
      unix.restart();
    }
  }

  public void listen(Listener listener) {
    listeners = Stream.concat(Stream.of(listeners), Stream.of(listener)).toArray(Listener[]::new);
  }

  public void dismiss(Listener listener) {
    listeners =
        Stream.of(listeners).filter(each -> !each.equals(listener)).toArray(Listener[]::new);
  }

  public void receive(int symbol, long now) {
    if (rules.fromComputer && !oneLoop && filter.holding() == 0) {
      InputHandler taker = handler.get();
      boolean data = taker.takesData();
      statistics.received(symbol, rules.binary || data, now);
      decode(symbol & rowBits, taker, data, now);
      return;
    }
    advance(now);
    boolean data = rules.binary || handler.get().takesData();
    statistics.received(symbol, data, now);
    int row = symbol & rowBits;
    if (filter.echo.takesBreak(row, now) || (!data && !rules.fromComputer && opensLoop(row, now))) {
      return;
    }
    if (row == Symbol.BREAK) {
      decode(row, now);
    } else {
      filter.receive(row, now);
    }
  }

  /**
   * Watches for an open loop. Returns true for a BREAK, which is held back until it is known to be
   * a key press.
   */
  private boolean opensLoop(int row, long now) {
    // Some chips report an open loop as blanks. Blanks from a host are only leader, and blanks that
    // we have just sent may be our echo.
    boolean blank =
        Symbol.bits(row) == NUL
            && rules.driving
            && now > sendingBlanksUntil
            && !filter.echo.owesBlank(now);
    if (row == Symbol.BREAK || blank) {
      openLoop.opened(row, filter.echo.isDue(now), now);
    } else {
      openLoop.closed(now);
    }
    return row == Symbol.BREAK;
  }

  /** Whether a teleprinter at the far end is holding BREAK down, or is switched off. */
  public boolean isLoopOpen() {
    return openLoop.isOpen();
  }

  private final class AfterEcho implements EchoFilter.Sink {
    @Override
    public void fromFarEnd(int symbol, long now) {
      decode(symbol, now);
    }

    @Override
    public void mayHaveMissed() {
      handler.get().echoSpoilt();
    }
  }

  /**
   * Decodes and delivers a row that has already been counted, such as one that an external command
   * left unread.
   */
  public void decode(int row, long now) {
    InputHandler taker = handler.get();
    decode(row, taker, taker.takesData(), now);
  }

  private void decode(int row, InputHandler taker, boolean data, long now) {
    for (Listener listener : listeners) {
      listener.arrived(row);
    }
    if (row == Symbol.BREAK) {
      statistics.tellOfBreak();
    }
    boolean text = rules.fromComputer && !rules.binary && row == Symbol.bits(row) && !data;
    if (text && unix != null) {
      time = now;
      unix.put(stripsParity ? Ascii.code(row) : row);
      return;
    }
    if (text && !rules.screen) {
      advise(signs.see(row));
    }
    int ascii = read(row);
    deliver(
        taker, row, ascii < Ascii.SP && row > DEL && bit8IsData.getAsBoolean() ? NUL : ascii, now);
  }

  private void deliver(InputHandler taker, int symbol, int ascii, long now) {
    taker.take(symbol, ascii, now);
    for (Listener listener : listeners) {
      listener.heard(symbol, ascii, now);
    }
  }

  /**
   * The ASCII code of a row. On a single loop our own rows pass through here too, since both ends
   * share the shift.
   */
  public int read(int symbol) {
    return symbol == Symbol.BREAK ? NUL : decoder.read(symbol);
  }

  /** A symbol has gone to the line. */
  public void sent(int symbol, long now) {
    if (symbol == NUL) {
      sendingBlanksUntil = now + LoopEcho.PATIENCE;
    }
    filter.sent(symbol, now);
  }

  /**
   * Whether each symbol yields at most one character, at once. No more is then delivered than was
   * read.
   */
  public boolean isDirect() {
    return unix == null && !oneLoop;
  }

  /**
   * Whether a run of printing characters may go straight to the printer. A script that listens
   * prevents that.
   */
  public boolean passesRuns() {
    boolean asItIs =
        unix == null
            || (unix.isInText()
                && rules.escapes.isEmpty()
                && rules.frame.parityInBit8() == Parity.NONE);
    return rules.fromComputer && !oneLoop && asItIs && listeners.length == 1;
  }

  /** Counts as much of such a run as needs no decoding, and returns that number of symbols. */
  public int passRun(short[] symbols, int start, int end, long now) {
    int stop = unix == null ? end : start;
    while (stop < end && symbols[stop] <= DEL) {
      stop++;
    }
    stop = statistics.countable(symbols, start, stop);
    if (stop > start) {
      statistics.receivedAll(symbols, start, stop, now);
    }
    for (int i = rules.binary || unix != null ? stop : signs.firstOfInterest(symbols, start, stop);
        i < stop;
        i++) {
      advise(signs.see(symbols[i]));
    }
    return stop - start;
  }

  private void advise(@Nullable String sign) {
    if (sign != null) {
      effects.advise(
          WARNING,
          Message.of(
              "The host sends "
                  + sign
                  + ", which a teleprinter cannot print. If it is a Unix host, ",
              new Cure.Setting(Keys.HOST.name(), "unix"),
              "."));
    }
  }

  /** Returns when to be called again. */
  public long advance(long now) {
    return Math.min(filter.advance(now), openLoop.advance(now));
  }

  public Decoder decoder() {
    return decoder;
  }

  public void finish(long now) {
    filter.finish(now);
    statistics.report();
  }
}
