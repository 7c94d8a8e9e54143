package teleprinter.line.serial;

import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.SECOND;

import com.fazecast.jSerialComm.SerialPort;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.frame.Frame;
import teleprinter.frame.LineSettings;
import teleprinter.frame.Parity;
import teleprinter.frame.Signal;
import teleprinter.frame.Symbol;
import teleprinter.line.Line;
import teleprinter.system.PrivatePort;
import teleprinter.system.Threads;

/**
 * A port that jSerialComm has opened. It is configured only before opening, because the library's
 * setters would undo the PARMRK setting that marks errors.
 */
final class SerialLine implements Line {
  /** Which port it is: as the user named it, and as the system does. */
  record Place(String name, String path, boolean pseudo, Chip chip) {}

  private static final long POLL = 2 * MILLISECOND;

  /** Time for a USB transfer, or a pseudo-terminal's other end, to take the last byte. */
  private static final long HANDOVER = 30 * MILLISECOND;

  /** How much may wait in the driver, where a DC3 cannot stop it. */
  private static final long DRIVER_BACKLOG = 20 * MILLISECOND;

  private static final int DRIVER_BUFFER = 1 << 16;

  private final SerialPort port;
  private final LineSettings settings;
  private final Place place;
  private final boolean pseudo;
  private final boolean sevenBits;
  private final PortDriver driver;
  private final PrivatePort privacy;

  /** When the last byte should have left the chip, whose own buffer the driver does not count. */
  private volatile long wireFreeAt = System.nanoTime() - SECOND;

  private SerialLine(
      SerialPort port, PortDriver driver, Place place, LineSettings settings, PrivatePort privacy) {
    this.port = port;
    this.privacy = privacy;
    this.place = place;
    this.settings = settings;
    pseudo = place.pseudo();
    this.driver = driver;
    sevenBits = !settings.carriesEightBits();
  }

  static SerialLine open(
      PortSystem system, SerialPort port, Place place, LineSettings settings, boolean exclusive) {
    // A pseudo-terminal has no UART, and refuses to be opened again with parity or fewer than 8
    // bits.
    Frame frame =
        place.pseudo()
            ? new Frame(8, Parity.NONE, settings.frame().wholeStopBits())
            : settings.uartFrame();
    int stopBits = frame.stopBits() == 1 ? SerialPort.ONE_STOP_BIT : system.longStop(frame);
    port.setComPortParameters(settings.baud(), frame.dataBits(), stopBits, parity(frame.parity()));
    // Never use the driver's XON/XOFF, which misses a DC3 that has parity and hides those that it
    // sees. Nor give it RTS, which Windows would then not let us drop.
    port.setFlowControl(
        settings.rtsCts() ? SerialPort.FLOW_CONTROL_CTS_ENABLED : SerialPort.FLOW_CONTROL_DISABLED);
    PrivatePort privacy =
        exclusive ? PrivatePort.claim(place.name(), place.path()) : PrivatePort.NONE;
    try {
      PortDriver driver = system.open(port, place, settings);
      NativeLibrary.claim(port);
      return new SerialLine(port, driver, place, settings, privacy);
    } catch (RuntimeException e) {
      privacy.close();
      throw e;
    }
  }

  @Override
  public List<Message> warnings() {
    List<Message> warnings = new ArrayList<>(privacy.warnings());
    driver.warning().ifPresent(warnings::add);
    if (settings.rtsCts() && place.chip() == Chip.CDC_ACM) {
      warnings.add(
          Message.of(
              place.name()
                  + " is a CDC-ACM board, which always reports CTS as on, so the far end cannot"
                  + " stop us. Use firmware that obeys CTS itself, or ",
              new Cure.Setting("flow", "xon-xoff", true),
              "."));
    }
    if (settings.uartParity()
        && settings.frame().parity() != Parity.NONE
        && !blindSpot().isEmpty()) {
      warnings.add(
          Message.of(
              blindSpot() + " So while the adapter checks parity, every character looks right; ",
              new Cure.Setting("parity-by", "software", true),
              "."));
    }
    return warnings;
  }

  @Override
  public String blindSpot() {
    return place.chip().reportsErrors()
        ? ""
        : place.name()
            + " is a "
            + place.chip()
            + ", which reports no parity or framing errors"
            + (place.chip() == Chip.CH340 ? ", and no BREAK." : " with the byte that has them.");
  }

  @Override
  public void keepSignalsAtClose(boolean keep) {
    driver.keepSignalsAtClose(keep);
  }

  private static int parity(Parity parity) {
    return switch (parity) {
      case NONE -> SerialPort.NO_PARITY;
      case EVEN -> SerialPort.EVEN_PARITY;
      case ODD -> SerialPort.ODD_PARITY;
      case MARK -> SerialPort.MARK_PARITY;
      case SPACE -> SerialPort.SPACE_PARITY;
    };
  }

  @Override
  public int read(short[] symbols) throws IOException {
    int count = driver.read(symbols);
    if (count < 0) {
      throw gone();
    }
    for (int i = 0; sevenBits && i < count; i++) {
      symbols[i] = (short) restoreBit8(symbols[i]);
    }
    return count;
  }

  /**
   * A UART set to seven bits strips the parity bit. This works the bit out from whether the UART
   * reported an error.
   */
  private int restoreBit8(int symbol) {
    boolean hasParity = settings.frame().parity() != Parity.NONE;
    if (symbol == Symbol.BREAK || (pseudo && hasParity)) {
      return symbol;
    }
    int bits = settings.carried(symbol);
    return Symbol.isDamaged(symbol) ? (hasParity ? bits ^ 0x80 : bits) | Symbol.DAMAGED : bits;
  }

  @Override
  public boolean hasInput() {
    return port.bytesAvailable() != 0;
  }

  @Override
  public int write(byte[] bytes, int count) throws IOException {
    // Check CTS here too, since some drivers, the CH340's among them, accept RTS/CTS and then
    // ignore it.
    if (settings.rtsCts() && !pseudo && !port.getCTS()) {
      if (!isAlive()) {
        throw gone();
      }
      Threads.sleep(POLL);
      return 0;
    }
    // Write a pseudo-terminal one byte at a time. It gives no warning that it is full, and would
    // block partway through a batch.
    int written = port.writeBytes(bytes, pseudo ? 1 : count);
    if (written <= 0) {
      throw gone();
    }
    wireFreeAt =
        Math.max(wireFreeAt, System.nanoTime()) + (pseudo ? 0 : written * settings.characterTime());
    return written;
  }

  @Override
  public void setBreak(boolean on) throws IOException {
    boolean done = on ? port.setBreak() : port.clearBreak();
    if (!done && !isAlive()) {
      throw gone();
    }
  }

  @Override
  public void setSignal(Signal signal, boolean on) throws IOException {
    boolean done =
        signal == Signal.RTS
            ? (on ? port.setRTS() : port.clearRTS())
            : (on ? port.setDTR() : port.clearDTR());
    if (!done && !isAlive()) {
      throw gone();
    }
  }

  @Override
  public Set<Signal> signals() {
    Set<Signal> on = EnumSet.noneOf(Signal.class);
    for (Signal signal : Signal.values()) {
      if (!pseudo && isOn(signal)) {
        on.add(signal);
      }
    }
    return on;
  }

  private boolean isOn(Signal signal) {
    return switch (signal) {
      case RTS -> port.getRTS();
      case DTR -> port.getDTR();
      case CTS -> port.getCTS();
      case DSR -> port.getDSR();
      case DCD -> port.getDCD();
      case RI -> port.getRI();
    };
  }

  @Override
  public int mostUnwritten() {
    return pseudo ? 0 : DRIVER_BUFFER;
  }

  @Override
  public boolean isBackedUp() {
    return unwritten() > 1 + DRIVER_BACKLOG / settings.characterTime();
  }

  @Override
  public int unwritten() {
    return pseudo ? 0 : driver.unwritten();
  }

  /** {@code isOpen()} stays true after an unplug; this call does not. */
  @Override
  public boolean isAlive() {
    return port.bytesAvailable() >= 0;
  }

  @Override
  public void drain(long patience) {
    long deadline = System.nanoTime() + patience;
    while (System.nanoTime() < deadline
        && (unwritten() > 0 || System.nanoTime() < wireFreeAt + HANDOVER)) {
      Threads.sleep(POLL);
    }
  }

  @Override
  public void close() {
    port.closePort();
    NativeLibrary.release(port);
    privacy.close();
  }

  /**
   * Leaves a pseudo-terminal for the system to close, which keeps what its other end has not yet
   * read. The library's close would discard that.
   */
  @Override
  public void closeAtExit() {
    if (!pseudo) {
      close();
    }
    privacy.close();
  }

  private static IOException gone() {
    return new IOException("it was unplugged, or its other end closed");
  }
}
