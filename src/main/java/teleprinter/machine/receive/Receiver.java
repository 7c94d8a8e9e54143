package teleprinter.machine.receive;

import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.ascii.Ascii.NUL;

import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.ascii.Ascii;
import teleprinter.code.Code;
import teleprinter.code.Decoder;
import teleprinter.code.ScreenCharset;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.frame.Frame;
import teleprinter.frame.Parity;
import teleprinter.frame.Symbol;
import teleprinter.machine.hooks.Listener;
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

  private final boolean isStream;
  private final LineStatistics statistics;
  private final Supplier<InputHandler> handler;
  private final ReceiverEvents events;
  private final EchoFilter filter;
  private final OpenLoopDetector openLoop;
  private final UnixHostDetector signs = new UnixHostDetector();
  private Listener[] listeners = {};
  private Code code;
  private Decoder decoder;
  private Frame frame;
  private int rowBits;
  private boolean stripsParity;
  private @Nullable UnixText unix;
  private boolean binary;
  private boolean oneLoop;
  private boolean fromHost;
  private boolean fromTerminal;
  private boolean screen;

  private long sendingBlanksUntil = -1;
  private long time;

  public Receiver(
      Device device,
      boolean isStream,
      LineStatistics statistics,
      Supplier<InputHandler> handler,
      ReceiverEvents events) {
    this.isStream = isStream;
    this.statistics = statistics;
    this.handler = handler;
    this.events = events;
    filter = new EchoFilter(new AfterEcho(), statistics, events);
    openLoop = new OpenLoopDetector(now -> decode(Symbol.BREAK, now), events);
    code = Code.of(device);
    decoder = code.decoder();
    frame = device.get(Keys.FRAME);
  }

  /**
   * Follows a change of the device or of binary mode.
   *
   * @param host false when the far end is a terminal
   * @param alphabet the characters of the device that will print a Unix host's text
   */
  public void configure(Device device, boolean newBinary, boolean host, Alphabet alphabet) {
    fromTerminal = !host;
    code = Code.of(device);
    decoder = decoder.changedTo(code);
    frame = device.get(Keys.FRAME);
    rowBits = code.row(-1);
    // A serial host whose frame has parity can send no UTF-8.
    stripsParity = frame.parityInBit8() != Parity.NONE && !isStream;
    statistics.configure(frame);
    openLoop.setCharacterTime(device.line().characterTime());
    binary = newBinary;
    fromHost = host && code.hasParity();
    oneLoop = filter.configure(device, fromHost, binary);
    screen = device.get(Keys.SCREEN);
    EscapeFilter.Keeps keeps =
        screen
            ? EscapeFilter.Keeps.ALL
            : device.get(Keys.REVERSE_FEED) ? EscapeFilter.Keeps.FEEDS : EscapeFilter.Keeps.NONE;
    unix =
        !fromHost || device.get(Keys.HOST) == Keys.Host.RAW
            ? null
            : new UnixText(
                keeps,
                screen ? ScreenCharset.spelling(device, alphabet.byColumns()) : alphabet,
                this::deliverSpelled);
  }

  /** Delivers a code of a Unix host's text, or a byte of a screen's own set. */
  private void deliverSpelled(int bits) {
    if (bits > DEL) {
      deliver(handler.get(), bits, decoder.read(bits), time);
    } else {
      deliver(handler.get(), frame.encode(bits), bits, time);
    }
  }

  /** From the next {@link #configure} on, what arrives is bound for a host. */
  public void bridge(GuardedLine line) {
    filter.bridge(line);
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
    if (fromHost && !oneLoop && filter.holding() == 0) {
      InputHandler taker = handler.get();
      boolean data = taker.takesData();
      statistics.received(symbol, binary || data, now);
      decode(symbol & rowBits, taker, data, now);
      return;
    }
    advance(now);
    boolean data = binary || handler.get().takesData();
    statistics.received(symbol, data, now);
    int row = symbol & rowBits;
    if (filter.echo.takesBreak(row, now) || (!data && !fromHost && opensLoop(row, now))) {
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
            && fromTerminal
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
    boolean text = fromHost && !binary && row == Symbol.bits(row) && !data;
    if (text && unix != null) {
      time = now;
      unix.put(stripsParity ? Ascii.code(row) : row);
      return;
    }
    if (text && !screen) {
      advise(signs.see(row));
    }
    deliver(taker, row, read(row), now);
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
    boolean asItIs = unix == null || (unix.isInText() && frame.parityInBit8() == Parity.NONE);
    return fromHost && !oneLoop && asItIs && listeners.length == 1;
  }

  /** Counts as much of such a run as needs no decoding, and returns that number of symbols. */
  public int passRun(short[] symbols, int start, int end, long now) {
    int stop = unix == null ? end : start;
    while (stop < end && symbols[stop] <= DEL) {
      stop++;
    }
    stop = statistics.countable(symbols, start, stop, binary);
    if (stop > start) {
      statistics.receivedAll(symbols, start, stop, binary, now);
    }
    for (int i = binary || unix != null ? stop : signs.firstOfInterest(symbols, start, stop);
        i < stop;
        i++) {
      advise(signs.see(symbols[i]));
    }
    return stop - start;
  }

  private void advise(@Nullable String sign) {
    if (sign != null) {
      events.warn(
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

  /** How many symbols have come, and are not yet known to be echo or text. */
  public int holding() {
    return filter.holding();
  }

  /** Discards the keys that a test of the line keeps from the host. */
  public void discardHeld() {
    filter.discardHeld();
  }

  /** Whether printing must wait for a test of the line. */
  public boolean holdsOutput() {
    return filter.holdsOutput();
  }

  public Decoder decoder() {
    return decoder;
  }

  public void finish(long now) {
    filter.finish(now);
    statistics.report();
  }
}
