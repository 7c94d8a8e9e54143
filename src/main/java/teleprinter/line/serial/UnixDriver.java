package teleprinter.line.serial;

import com.fazecast.jSerialComm.SerialPort;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import teleprinter.advice.Message;
import teleprinter.line.PlainBytes;
import teleprinter.system.Os;
import teleprinter.system.Stty;

/** An open port on Unix, where the kernel can mark errors among the bytes that it delivers. */
final class UnixDriver implements PortDriver {
  private final SerialPort port;
  private final byte[] input = new byte[4096];
  private final @Nullable ErrorMarks marks;
  private final @Nullable String warning;

  /** Changes one setting of the port, if that is safe. */
  private final Consumer<String> stty;

  private UnixDriver(
      SerialPort port,
      @Nullable ErrorMarks marks,
      @Nullable String warning,
      Consumer<String> stty) {
    this.port = port;
    this.marks = marks;
    this.warning = warning;
    this.stty = stty;
  }

  static UnixDriver ofPseudoTerminal(SerialPort port) {
    return new UnixDriver(port, null, null, setting -> {});
  }

  /** For a port whose settings must not be touched again. */
  static UnixDriver withoutStty(SerialPort port, String warning) {
    return new UnixDriver(port, null, warning, setting -> {});
  }

  /**
   * Turns on PARMRK. With the library's settings, a BREAK discards input and a damaged byte is
   * dropped.
   */
  static UnixDriver markingErrors(SerialPort port, SerialLine.Place place, Os os) {
    int early = Math.max(0, port.bytesAvailable());
    Consumer<String> stty = setting -> Stty.onPort(os, place.path(), setting);
    // Set HUPCL, which the system keeps between runs, in case an earlier run cleared it.
    if (Stty.onPort(
        os, place.path(), "hupcl", "-brkint", "-ignbrk", "parmrk", "inpck", "-ignpar", "-istrip")) {
      return new UnixDriver(port, new ErrorMarks(early), null, stty);
    }
    return new UnixDriver(
        port,
        null,
        "stty failed on "
            + place.name()
            + ", so a damaged byte or a BREAK may vanish unseen. Check that stty is on the PATH"
            + " before you read a tape.",
        stty);
  }

  /** The same driver, with one more sentence in its warning. */
  UnixDriver warning(String more) {
    return new UnixDriver(port, marks, warning == null ? more : more + " " + warning, stty);
  }

  @Override
  public int read(short[] symbols) {
    int count = port.readBytes(input, Math.min(input.length, symbols.length - 1));
    if (count > 0 && marks != null) {
      return marks.decode(input, count, symbols);
    }
    PlainBytes.toSymbols(input, count, symbols);
    return count;
  }

  @Override
  public Optional<Message> warning() {
    return Optional.ofNullable(warning).map(Message::of);
  }

  @Override
  public int unwritten() {
    return Math.max(0, port.bytesAwaitingWrite());
  }

  @Override
  public void keepSignalsAtClose(boolean keep) {
    stty.accept(keep ? "-hupcl" : "hupcl");
  }
}
