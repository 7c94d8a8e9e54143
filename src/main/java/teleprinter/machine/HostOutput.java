package teleprinter.machine;

import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.NEVER;
import static teleprinter.frame.Nanos.SECOND;

import org.jspecify.annotations.Nullable;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.ascii.Ascii;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.frame.Frame;
import teleprinter.frame.Parity;
import teleprinter.frame.Symbol;
import teleprinter.frame.SymbolQueue;
import teleprinter.text.host.EscapeFilter;
import teleprinter.text.host.UnixSigns;
import teleprinter.text.host.UnixText;

/**
 * What a host sends, on its way to be printed. A raw host's passes as it is. A Unix host's is made
 * printable, and Ctrl-C cuts it short.
 */
final class HostOutput {
  /** Where it goes. */
  interface Sink {
    void print(int symbol, long now);

    /** It came after a Ctrl-C, as part of what that was to stop. */
    void skip(int symbol);

    /** Skips all that waits to print, and returns how much that was. */
    int skipWaiting(long now);
  }

  static final int INTERRUPT = 0x03;

  /** With this much waiting, more of the same is on its way through pipes that we cannot empty. */
  private static final int FLOOD = 4096;

  private static final long QUIET = 250 * MILLISECOND;

  /** A program may ignore Ctrl-C. */
  private static final long LONGEST_FLOOD = 5 * SECOND;

  private static final int TAIL = 1024;

  private final Medium medium;
  private final Sink sink;
  private final Effects effects;
  private final UnixSigns signs = new UnixSigns();
  private final SymbolQueue tail = new SymbolQueue();
  private @Nullable UnixText unix;
  private Frame frame;
  private int flood;
  private long now;
  private long floodEnds = NEVER;
  private long floodLimit;

  HostOutput(Device device, Medium medium, Sink sink, Effects effects) {
    this.medium = medium;
    this.sink = sink;
    this.effects = effects;
    configure(device);
  }

  void configure(Device device) {
    frame = device.get(Keys.FRAME);
    flood = Math.min(FLOOD, device.get(Keys.BUFFER) / 2);
    unix =
        device.get(Keys.HOST) == Keys.Host.RAW
            ? null
            : new UnixText(
                device.get(Keys.REVERSE_FEED) ? EscapeFilter.Keeps.FEEDS : EscapeFilter.Keeps.NONE,
                device.get(Keys.NATIONAL),
                this::decoded);
  }

  /** For a line that is not binary. */
  void receive(int symbol, long time) {
    if (unix == null) {
      advise(signs.see(Symbol.bits(symbol)));
      sink.print(symbol, time);
      return;
    }
    advance(time);
    now = time;
    if (symbol == Symbol.BREAK || Symbol.isDamaged(symbol)) {
      sink.print(symbol, time);
    } else {
      // A serial host whose frame has parity can send no UTF-8.
      boolean parity = frame.parityInBit8() != Parity.NONE && medium != Medium.STREAM;
      unix.put(parity ? Ascii.code(symbol) : symbol);
    }
  }

  /** A raw host's symbols went to the printer by a shorter way. */
  void passed(short[] symbols, int start, int end) {
    for (int i = signs.firstOfInterest(symbols, start, end); i < end; i++) {
      advise(signs.see(symbols[i]));
    }
  }

  private void advise(@Nullable String sign) {
    if (sign != null) {
      effects.advise(
          Notice.Kind.WARNING,
          Message.of(
              "The host sends "
                  + sign
                  + ", which a teleprinter cannot print. If it is a Unix host, ",
              new Cure.Setting(Keys.HOST.name(), "unix"),
              "."));
    }
  }

  private void decoded(int code) {
    if (floodEnds == NEVER || FlowControl.isControl(code)) {
      sink.print(frame.encode(code), now);
      return;
    }
    floodEnds = Math.min(floodLimit, now + QUIET);
    tail.add(frame.encode(code));
    if (tail.size() > TAIL) {
      sink.skip(tail.remove());
    }
  }

  /** A symbol has gone to the host, on a line that is not binary. */
  void sent(int symbol, long time) {
    if (unix == null || symbol == Symbol.BREAK || Ascii.code(symbol) != INTERRUPT) {
      return;
    }
    advance(time);
    if (sink.skipWaiting(time) >= flood) {
      floodEnds = time + QUIET;
      floodLimit = time + LONGEST_FLOOD;
    }
  }

  /** Returns when to be called again. */
  long advance(long time) {
    if (time >= floodEnds) {
      long ended = floodEnds;
      floodEnds = NEVER;
      for (int stale = answerStart(); stale > 0; stale--) {
        sink.skip(tail.remove());
      }
      while (!tail.isEmpty()) {
        sink.print(tail.remove(), ended);
      }
    }
    return floodEnds;
  }

  /** The host's answer starts at its echo of ^C, or else at the line end before its prompt. */
  private int answerStart() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < tail.size(); i++) {
      text.append((char) Ascii.code(tail.peek(i)));
    }
    int echo = text.lastIndexOf("^C");
    int lastLine = text.lastIndexOf("\n");
    boolean echoIsLast = echo >= 0 && text.indexOf("\n", echo) >= lastLine - 1;
    return echoIsLast ? echo : Math.max(0, text.lastIndexOf("\r\n"));
  }

  /** How much is held back, which is still to print. */
  int waiting() {
    return tail.size();
  }

  void finish() {
    if (floodEnds != NEVER) {
      floodEnds = now;
      advance(now);
    }
  }
}
