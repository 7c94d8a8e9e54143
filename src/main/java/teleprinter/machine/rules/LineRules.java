package teleprinter.machine.rules;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import teleprinter.ascii.Ascii;
import teleprinter.ascii.Edition;
import teleprinter.code.Code;
import teleprinter.code.PrintedEscapes;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.frame.Frame;
import teleprinter.frame.Symbol;
import teleprinter.machine.Medium;
import teleprinter.machine.Speed;
import teleprinter.text.host.Alphabet;

/**
 * The rules of one line. They are worked out here from the profile, the role, the line and the
 * options, so that no part of the machine combines those for itself. Immutable.
 */
public final class LineRules {
  public final Device device;
  public final Code code;
  public final Frame frame;
  public final Speed speed;
  public final Medium medium;
  public final Timing timing;
  public final LineKind line;

  /** The kind of the host that our terminal is bridged to, if it has one. */
  private final @Nullable LineKind bridgedHost;

  /** The characters of the printer, which for a bridged host's line is the terminal's. */
  public final Alphabet alphabet;

  /** The far end is a physical terminal, and we are its computer. */
  public final boolean driving;

  /** The far end is a computer, so blanks are only leader and nobody presses BREAK there. */
  public final boolean fromComputer;

  /** No byte is a control, and bit 8 is not parity. */
  public final boolean binary;

  /** DC1 to DC4 exist in the code, and act. */
  public final boolean deviceControls;

  /** The flow control that is in force, which may be less than the profile asks for. */
  public final Keys.Flow flow;

  /** The teleprinter prints its own keys, and both directions share one shift. */
  public final boolean halfDuplex;

  /** Whether the line is taken to return what we send. */
  public final Keys.Echo echo;

  /** Files are sent and printed by the strict rules for a program. */
  public final boolean programs;

  public final boolean screen;

  /** The host's text is UTF-8 with escape sequences, and its keys are Unix's. */
  public final boolean unix;

  /** Bit 8 of what arrives is certainly no parity. A stream hides the frame beyond it. */
  public final boolean bit8IsData;

  /** A screen is sent all eight bits. For a bridged host's output, both lines have eight. */
  public final boolean passesBit8;

  /** How a Unix host's characters are printed if they are to look as they are typed. */
  public final Optional<PrintedEscapes> escapes;

  /** The keys go to a login, so no file, monitor or message may have them. */
  public final boolean keysAreSecret;

  public LineRules(Device device, boolean driving, Speed speed, Medium medium, LineKind line) {
    this(device, driving, speed, medium, line, null, false, null);
  }

  private LineRules(
      Device device,
      boolean driving,
      Speed speed,
      Medium medium,
      LineKind line,
      @Nullable LineKind bridgedHost,
      boolean binary,
      @Nullable LineRules terminal) {
    this.device = device;
    this.driving = driving;
    this.speed = speed;
    this.medium = medium;
    this.line = line;
    this.bridgedHost = bridgedHost;
    this.binary = binary;
    code = Code.of(device);
    LineRules printer = requireNonNullElse(terminal, this);
    alphabet = printer.code.alphabet();
    frame = device.get(Keys.FRAME);
    fromComputer = !driving && code.hasParity();
    deviceControls = !binary && code.hasDeviceControls();
    Keys.Flow chosen = device.get(Keys.FLOW);
    flow = chosen == Keys.Flow.XON_XOFF && !deviceControls ? Keys.Flow.NONE : chosen;
    // Our own machine leaves the echo to a login, which alone knows when a key is a password.
    halfDuplex = device.get(Keys.DUPLEX) == Keys.Duplex.HALF && (driving || line != LineKind.LOGIN);
    // An ASCII host echoes on purpose, so its echo is not taken for a loop. A machine in half
    // duplex prints each character twice, as a real one would.
    Keys.Echo asked = device.get(Keys.ECHO);
    echo = asked == Keys.Echo.AUTO && (!halfDuplex || fromComputer) ? Keys.Echo.NONE : asked;
    programs = device.transfersPrograms();
    timing = Timing.of(device, speed, medium, pacesAtBaudRate());
    screen = device.get(Keys.SCREEN);
    unix = device.get(Keys.HOST) == Keys.Host.UNIX;
    bit8IsData = frame.dataBits() == Byte.SIZE && medium != Medium.STREAM;
    passesBit8 =
        screen && frame.dataBits() == Byte.SIZE && (terminal == null || terminal.passesBit8);
    escapes = PrintedEscapes.of(printer.device);
    keysAreSecret = line == LineKind.LOGIN || bridgedHost == LineKind.LOGIN;
  }

  public LineRules with(Device changed) {
    return new LineRules(changed, driving, speed, medium, line, bridgedHost, binary, null);
  }

  public LineRules withBinary(boolean on) {
    return new LineRules(device, driving, speed, medium, line, bridgedHost, on, null);
  }

  public LineRules atOwnSpeed() {
    return new LineRules(device, driving, Speed.REAL, medium, line, bridgedHost, binary, null);
  }

  public LineRules bridgedTo(LineRules host) {
    return new LineRules(device, driving, speed, medium, line, host.line, binary, null);
  }

  /** The rules by which our own reader and punch work toward this terminal's host. */
  public LineRules towardHost(LineRules host) {
    Device ours =
        device
            .with(Keys.CODE, Keys.Code.ASCII)
            .with(Keys.FRAME, host.frame)
            .with(Keys.BAUD.name(), host.device.spelling(Keys.BAUD), "the host's rate")
            // These describe the terminal, which still does the printing and answers WRU.
            .with(Keys.DUPLEX, Keys.Duplex.FULL)
            .with(Keys.ECHO, Keys.Echo.NONE)
            .with(Keys.SCREEN, false)
            .with(Keys.PRINT_ESCAPES, false)
            .with(Keys.ANSWERBACK, "")
            .with(Keys.READER_OVERRUN, 0)
            .with(Keys.PUNCH_CONTROL, true);
    return new LineRules(ours, false, speed, host.medium, host.line, null, host.binary, null);
  }

  /** The rules by which a host's output is read for this terminal. The host keeps its own frame. */
  public LineRules forOutputOf(LineRules host) {
    Device inAscii =
        device
            .with(Keys.FRAME, host.frame)
            .with(Keys.CODE, Keys.Code.ASCII)
            .with(Keys.ECHO, Keys.Echo.NONE);
    if (!passesBit8) {
      inAscii = inAscii.with(Keys.CHARSET, Keys.Charset.ASCII);
    }
    return new LineRules(inAscii, false, host.speed, host.medium, host.line, null, binary, this);
  }

  /**
   * Whether the far end may be followed by another, which must get nothing that was meant for it.
   */
  public boolean hasSessions() {
    return line == LineKind.LOGIN;
  }

  /** Whether the keys go to Unix, where a password may be asked for at any time. */
  public boolean mayCarryPasswords() {
    LineKind host = driving ? bridgedHost : line;
    return host != null && (unix || host == LineKind.SHELL);
  }

  public boolean hidesSent() {
    return keysAreSecret && !driving;
  }

  public boolean hidesReceived() {
    return keysAreSecret && driving;
  }

  /** Whether a terminal's DC3 and DC1 protect its own buffer, and so are not for its host. */
  public boolean keepsFlowControl() {
    return screen && flow == Keys.Flow.XON_XOFF;
  }

  /**
   * Whether a line with no rate is paced as if it had, so that a far end can stop a program in
   * time.
   */
  public boolean pacesAtBaudRate() {
    return programs && line == LineKind.NETWORK && speed.equals(Speed.REAL);
  }

  public boolean decodesUtf8() {
    return fromComputer && unix && !(passesBit8 && device.get(Keys.CHARSET) == Keys.Charset.RAW);
  }

  public boolean checksPrograms() {
    return programs && !binary;
  }

  /** Why the far end has given a program up, if this symbol says that it has; otherwise empty. */
  public String objection(int symbol, int ascii) {
    if (symbol == Symbol.BREAK) {
      return "the far end sent BREAK";
    }
    String name = ascii < Ascii.SP && !binary ? Edition.ANSI_1986.label(ascii) : "";
    boolean cancels =
        !name.isEmpty()
            && List.of(device.get(Keys.CANCEL_CODES).toUpperCase(Locale.ROOT).split("\\s+"))
                .contains(name);
    return cancels
        ? "the far end cancelled it with " + name + ", as after a reset or an alarm"
        : "";
  }

  /** The least time between characters at a physical terminal. */
  public long cycleTime() {
    return medium == Medium.WIRE ? Math.min(timing.send(), device.cycleTime()) : device.cycleTime();
  }
}
