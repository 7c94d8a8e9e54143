package teleprinter.machine;

import static teleprinter.frame.Nanos.NEVER;

import org.jspecify.annotations.Nullable;
import teleprinter.ascii.Ascii;
import teleprinter.code.Decoder;
import teleprinter.device.Device;
import teleprinter.device.Keys;

/** The way from the line to the paper: the host's text, the buffer, and the selector. */
final class ReceivingSide implements HostOutput.Sink {
  /** Told of each code as it arrives, however much waits to print. */
  interface Listener {
    void arrived(int code, long now);
  }

  final Selector selector;
  final Printer printer;
  private final HostOutput host;
  private final LineStatistics statistics;
  private final Listener listener;
  private @Nullable FiveLevelInput five;
  private int bufferSize;
  private boolean unix;
  private boolean binary;

  ReceivingSide(
      Device device,
      Medium medium,
      Selector selector,
      LineStatistics statistics,
      Listener listener,
      Effects effects) {
    this.selector = selector;
    this.statistics = statistics;
    this.listener = listener;
    printer = new Printer(selector);
    host = new HostOutput(device, medium, this, effects);
  }

  void configure(Device device, long period, boolean newBinary) {
    binary = newBinary;
    bufferSize = device.get(Keys.BUFFER);
    unix = device.get(Keys.HOST) == Keys.Host.UNIX;
    selector.configure(device, binary);
    host.configure(device);
    five = FiveLevelInput.following(five, device);
    printer.configure(device, period);
  }

  int room() {
    return Math.max(0, bufferSize - printer.waiting());
  }

  void receive(int symbol, long now) {
    statistics.received(symbol, binary, now);
    if (five != null) {
      if (!five.isEcho(symbol, now)) {
        queue(symbol & ~0xE0, Ascii.code(five.read(symbol)), now);
      }
    } else if (binary) {
      print(symbol, now);
    } else {
      host.receive(symbol, now);
    }
  }

  /**
   * Prints, as one, the run of plain characters that starts here, if nothing need see them singly.
   * Returns its length.
   */
  int receivePlain(short[] symbols, int start, int end, long now) {
    if (five != null || unix || !printer.isInstant(now)) {
      return 0;
    }
    int count =
        statistics.countable(symbols, start, selector.plainUpTo(symbols, start, end), binary)
            - start;
    if (count > 0) {
      statistics.receivedAll(symbols, start, start + count, binary, now);
      if (!binary) {
        host.passed(symbols, start, start + count);
      }
      printer.passed(now);
      selector.selectRun(symbols, start, count, now);
    }
    return count;
  }

  @Override
  public void print(int symbol, long now) {
    queue(symbol, Ascii.code(symbol), now);
  }

  private void queue(int symbol, int code, long now) {
    printer.run(now);
    listener.arrived(code, now);
    // A Unix host's character may be spelled as several, which the line could not allow for.
    if (room() > 0 || unix) {
      printer.add(symbol, false, now);
    } else {
      statistics.lose();
    }
  }

  @Override
  public void skip(int symbol) {
    selector.skip(symbol);
  }

  @Override
  public int skipWaiting(long now) {
    printer.run(now);
    return printer.skip(selector::skip);
  }

  /** A symbol has gone to the host. */
  void sent(int symbol, long now) {
    if (five != null) {
      five.sent(symbol, now);
    } else if (!binary) {
      host.sent(symbol, now);
    }
  }

  /** Prints what is due, and returns when more will be. */
  long run(long now) {
    long held = host.advance(now);
    printer.run(now);
    return Math.min(held, printer.deadline());
  }

  void forceLetters() {
    Decoder shift = selector.shift();
    if (five != null) {
      five.forceLetters();
      shift.forceLetters();
    }
  }

  void catchUp(long now) {
    host.finish();
    printer.catchUp(now);
  }

  int waiting() {
    return printer.waiting() + host.waiting();
  }

  boolean isBusy() {
    return printer.deadline() != NEVER || host.waiting() > 0;
  }
}
