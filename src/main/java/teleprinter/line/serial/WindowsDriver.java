package teleprinter.line.serial;

import static teleprinter.frame.Nanos.MILLISECOND;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortDataListener;
import com.fazecast.jSerialComm.SerialPortEvent;
import java.util.Optional;
import teleprinter.advice.Message;
import teleprinter.frame.Symbol;
import teleprinter.line.Line;
import teleprinter.line.PlainBytes;
import teleprinter.system.Threads;

/**
 * An open port on Windows, which reports BREAK and errors only as events. Asking how many bytes are
 * waiting clears the errors, so that is done only under Wine, which has no events.
 */
final class WindowsDriver implements PortDriver, SerialPortDataListener {
  private static final int BREAK = SerialPort.LISTENING_EVENT_BREAK_INTERRUPT;
  private static final int BAD_BYTE =
      SerialPort.LISTENING_EVENT_FRAMING_ERROR | SerialPort.LISTENING_EVENT_PARITY_ERROR;
  private static final int OVERRUN =
      SerialPort.LISTENING_EVENT_FIRMWARE_OVERRUN_ERROR
          | SerialPort.LISTENING_EVENT_SOFTWARE_OVERRUN_ERROR;

  /** How often a port whose driver has no events is asked for bytes. */
  private static final long POLL = 2 * MILLISECOND;

  private final SerialPort port;
  private final byte[] input = new byte[4096];

  /** The events since the last read. */
  private int events;

  private final boolean underWine;
  private boolean hasEvents;

  /** An error has been reported, and there was no byte to mark with it. */
  private boolean damagePending;

  WindowsDriver(SerialPort port, boolean underWine) {
    this.port = port;
    this.underWine = underWine;
    hasEvents = !underWine;
  }

  @Override
  public int getListeningEvents() {
    return SerialPort.LISTENING_EVENT_DATA_AVAILABLE
        | SerialPort.LISTENING_EVENT_PORT_DISCONNECTED
        | BREAK
        | BAD_BYTE
        | OVERRUN;
  }

  @Override
  public void serialEvent(SerialPortEvent event) {
    // The library reports a disconnection for any failure to wait, even when a working port's
    // driver just has no events.
    boolean failed = (event.getEventType() & SerialPort.LISTENING_EVENT_PORT_DISCONNECTED) != 0;
    synchronized (this) {
      events |= event.getEventType();
      hasEvents = !failed;
      notifyAll();
    }
    if (failed) {
      // Otherwise the library would retry at once, and use a whole core.
      Threads.sleep(Line.READ_WAIT);
    }
  }

  /**
   * A read on Windows returns at once. Under Wine it may wait for ever unless its bytes have come.
   */
  @Override
  public int read(short[] symbols) {
    int most = Math.min(input.length, symbols.length - 1);
    int happened = awaitEvents();
    int waiting = underWine ? port.bytesAvailable() : most;
    int count = waiting <= 0 ? waiting : port.readBytes(input, Math.min(waiting, most));
    if (count < 0) {
      return count;
    }
    if (count == most) {
      readAgainAtOnce();
    }
    PlainBytes.toSymbols(input, count, symbols);
    return mark(symbols, count, happened);
  }

  /**
   * An error event does not say which byte was bad, so the newest byte is marked, or else the next
   * to arrive.
   */
  private int mark(short[] symbols, int count, int happened) {
    boolean broke = (happened & BREAK) != 0;
    // A BREAK also causes a framing error, which is not damage.
    damagePending |= (happened & (broke ? OVERRUN : OVERRUN | BAD_BYTE)) != 0;
    if (damagePending && count > 0) {
      damagePending = false;
      symbols[count - 1] = (short) (symbols[count - 1] | Symbol.DAMAGED);
    }
    if (broke) {
      symbols[count] = Symbol.BREAK;
    }
    return broke ? count + 1 : count;
  }

  private synchronized int awaitEvents() {
    if (events == 0) {
      Threads.await(this, hasEvents ? Line.READ_WAIT : POLL);
    }
    int happened = events;
    events = 0;
    return happened;
  }

  private synchronized void readAgainAtOnce() {
    events |= SerialPort.LISTENING_EVENT_DATA_AVAILABLE;
  }

  @Override
  public Optional<Message> warning() {
    return Optional.of(
        Message.of(
            "Windows does not say which byte was damaged or lost, and some drivers report no error"
                + " and no BREAK at all. Read a tape twice, and compare."));
  }

  /**
   * Always 0. A write returns once the driver has passed its bytes on, and asking would clear the
   * port's errors.
   */
  @Override
  public int unwritten() {
    return 0;
  }

  @Override
  public void keepSignalsAtClose(boolean keep) {
    // Windows has no such setting; each driver decides.
  }
}
