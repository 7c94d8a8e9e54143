package teleprinter.machine;

import static teleprinter.frame.Nanos.NEVER;

import org.jspecify.annotations.Nullable;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.frame.SymbolQueue;

/** Chooses what is sent in each slot: keys first, then the answerback, the reader, and text. */
final class Transmitter {
  /** Where the chosen symbols go. */
  interface Distributor {
    boolean ready();

    void distribute(int symbol, long now);
  }

  /** A flood of ENQ is answered no further ahead than this many characters. */
  private static final int ANSWERBACK_AHEAD = 256;

  /** Unpaced sending stops this often, so that a DC3 is heard. */
  static final int LONGEST_BURST = 256;

  private final SymbolQueue keys = new SymbolQueue();
  private final SymbolQueue answerback = new SymbolQueue();
  private final Pacer pacer = new Pacer();
  private final TapeReader reader;
  private final Distributor distributor;

  // Text waits for the switch position in which it was given, so LOCAL cannot use up a host's.
  private final TextFeed lineText;
  private final TextFeed localText;

  private Keyboard keyboard;
  private Timing timing;

  Transmitter(
      Device device, Timing timing, TapeReader reader, Distributor distributor, Effects effects) {
    this.keyboard = new Keyboard(device);
    this.timing = timing;
    this.reader = reader;
    this.distributor = distributor;
    TextFeed.Typist typist = TextFeed.Typist.plain((code, into) -> keyboard.type(code, into));
    lineText = new TextFeed(typist, effects);
    localText = new TextFeed(typist, effects);
  }

  void configure(Device device, Timing newTiming) {
    keyboard = new Keyboard(device);
    timing = newTiming;
  }

  void press(int key) {
    keyboard.type(key, keys);
  }

  void answer(Device device) {
    if (answerback.size() < ANSWERBACK_AHEAD) {
      device
          .get(Keys.ANSWERBACK)
          .chars()
          .forEach(code -> answerback.add(device.get(Keys.FRAME).encode(code)));
    }
  }

  TextFeed text(Mode mode) {
    return mode == Mode.LOCAL ? localText : lineText;
  }

  /** A flow control character went out of turn, and the wire is busy with it. */
  void yieldWire(long now) {
    pacer.delayUntil(Math.max(now, pacer.next()) + timing.wire());
  }

  /** Sends what is due, and returns when more will be. */
  long run(Mode mode, boolean held, long now) {
    TextFeed text = text(mode);
    for (int burst = 0; burst < LONGEST_BURST; burst++) {
      if (pacer.next() > now) {
        return hasSymbol() || text.due() != NEVER ? pacer.next() : NEVER;
      }
      long due = !distributor.ready() ? NEVER : hasSymbol() ? now : held ? NEVER : text.due();
      if (due > now) {
        pacer.rest();
        return due;
      }
      send(hasSymbol() ? takeSymbol(now) : text.take(now, timing), now);
    }
    return now;
  }

  private boolean hasSymbol() {
    return !keys.isEmpty() || !answerback.isEmpty() || reader.hasRow();
  }

  private int takeSymbol(long now) {
    if (!keys.isEmpty()) {
      return keys.remove();
    }
    return answerback.isEmpty() ? reader.read(now) : answerback.remove();
  }

  private void send(int symbol, long now) {
    if (symbol < 0) {
      return;
    }
    pacer.take(symbol, now, timing);
    distributor.distribute(symbol, now);
  }

  int keysWaiting() {
    return keys.size() + answerback.size();
  }

  @Nullable Transfer transfer(Mode mode) {
    Transfer tape = reader.transfer(timing);
    return tape != null && (reader.hasRow() || text(mode).isEmpty())
        ? tape
        : text(mode).transfer(timing);
  }

  void cancel() {
    lineText.cancel();
    localText.cancel();
  }
}
