package teleprinter.line.process;

import static teleprinter.ascii.Ascii.BS;
import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.frame.Nanos.MILLISECOND;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import teleprinter.frame.flags.SymbolFlags;
import teleprinter.line.Line;
import teleprinter.line.PlainBytes;
import teleprinter.line.TerminalKind;
import teleprinter.line.TerminalMode;
import teleprinter.system.Os;
import teleprinter.system.Stty;

/**
 * Our end of a process's input and output. No call blocks for longer than {@link Line#READ_WAIT}.
 */
final class ProcessStreams {
  /** Paper cannot be erased, so erased characters are printed again between \ and /. */
  static final List<String> ERASING_ON_PAPER = List.of("echoprt", "-echoe", "-echoke");

  /** The rates that every stty and curses know, fastest first. */
  private static final List<Integer> RATES =
      List.of(
          230_400, 115_200, 57_600, 38_400, 19_200, 9600, 4800, 2400, 1800, 1200, 600, 300, 200,
          150, 134, 110, 75);

  private static final int BUFFER = 4096;

  private final Libc c;
  private final int fromProcess;
  private final int toProcess;

  /**
   * The process's ends, which we keep open too. That lets us count what it has not read, and
   * prevents a hang-up if it closes its terminal for a while.
   */
  private final int itsInput;

  private final int itsOutput;

  /** The path of the pseudo-terminal; empty for pipes. */
  private final String terminal;

  private final Memory input = new Memory(BUFFER);
  private final Memory output = new Memory(BUFFER);

  /** Stops a descriptor from being closed during a call, since its number could then be reused. */
  private final ReadWriteLock use = new ReentrantReadWriteLock(true);

  private final Memory ordinaryMode = new Memory(Libc.OPAQUE);
  private final InterruptFlush flush;
  private boolean ordinary = true;
  private boolean printsOwnKeys;
  private boolean closed;

  private ProcessStreams(Libc c, int[] in, int[] out, String terminal) {
    this.c = c;
    this.terminal = terminal;
    itsInput = in[0];
    toProcess = in[1];
    fromProcess = out[0];
    itsOutput = out[1];
    flush = new InterruptFlush(c, fromProcess, itsOutput);
    c.fcntl(toProcess, Libc.F_SETFL, Libc.O_NONBLOCK);
  }

  static ProcessStreams pseudoTerminal(Libc c, TerminalKind kind) throws IOException {
    int master = checked(c, c.posixOpenpt(Libc.O_RDWR | Libc.O_NOCTTY));
    ProcessStreams made;
    try {
      checked(c, c.grantpt(master));
      checked(c, c.unlockpt(master));
      // In packet mode every read starts with a status, which is 0 before data.
      checked(c, c.ioctl(master, new NativeLong(Libc.TIOCPKT), (Object) new int[] {1}));
      String path = String.valueOf(c.ptsname(master));
      int slave = checked(c, c.open(path, Libc.O_RDWR | Libc.O_NOCTTY));
      made = new ProcessStreams(c, new int[] {slave, master}, new int[] {master, slave}, path);
    } catch (IOException e) {
      c.close(master);
      throw e;
    }
    Stty.onPort(Os.CURRENT, made.terminal, settingsFor(kind));
    checked(c, c.tcgetattr(made.itsInput, made.ordinaryMode));
    if (kind.hasScreen()) {
      // Keys arrive as UTF-8, so an erase must take all the bytes of a character.
      made.ordinaryMode.setInt(0, made.ordinaryMode.getInt(0) | Libc.IUTF8);
      checked(c, c.tcsetattr(made.itsInput, 0, made.ordinaryMode));
    }
    made.setTerminal(kind);
    return made;
  }

  private static String[] settingsFor(TerminalKind kind) {
    int rate = RATES.stream().filter(each -> each <= kind.baud()).findFirst().orElse(50);
    List<String> settings = new ArrayList<>(kind.prints() ? ERASING_ON_PAPER : List.of());
    settings.addAll(List.of(String.valueOf(rate), kind.needsSpaces() ? "-tabs" : "tabs"));
    return settings.toArray(String[]::new);
  }

  static ProcessStreams pipes(Libc c) throws IOException {
    int[] in = new int[2];
    int[] out = new int[2];
    checked(c, c.pipe(in));
    checked(c, c.pipe(out));
    return new ProcessStreams(c, in, out, "");
  }

  private static int checked(Libc c, int result) throws IOException {
    if (result < 0) {
      throw new IOException(
          "no pseudo-terminal or pipe could be made: " + c.strerror(Native.getLastError()));
    }
    return result;
  }

  /**
   * Adds the spawn actions that connect a process's standard streams. On pipes, it inherits our
   * standard error.
   */
  void attach(Memory actions) {
    c.posixSpawnFileActionsAdddup2(actions, itsInput, 0);
    c.posixSpawnFileActionsAdddup2(actions, itsOutput, 1);
    if (!terminal.isEmpty()) {
      c.posixSpawnFileActionsAdddup2(actions, itsOutput, 2);
    }
  }

  String terminal() {
    return terminal;
  }

  private int whileOpen(IntSupplier call) throws IOException {
    use.readLock().lock();
    try {
      if (closed) {
        throw new IOException("it was closed");
      }
      return call.getAsInt();
    } finally {
      use.readLock().unlock();
    }
  }

  /** Some logins hang their terminal up as they start, which cuts off all who had it open. */
  void regainTerminal() throws IOException {
    whileOpen(
        () -> {
          int fresh = c.isatty(itsInput) == 1 ? -1 : c.open(terminal, Libc.O_RDWR | Libc.O_NOCTTY);
          if (fresh >= 0) {
            c.dup2(fresh, itsInput);
            c.close(fresh);
          }
          return fresh;
        });
  }

  private boolean await(int descriptor, short event, long patience) {
    try (Memory wanted = new Memory(8)) {
      wanted.setInt(0, descriptor);
      wanted.setShort(4, event);
      return c.poll(wanted, new NativeLong(1), (int) (patience / MILLISECOND)) > 0;
    }
  }

  void setTerminal(TerminalKind kind) throws IOException {
    short[] size = {(short) kind.rows(), (short) kind.columns(), 0, 0};
    whileOpen(() -> c.ioctl(itsInput, new NativeLong(Libc.TIOCSWINSZ), (Object) size));
    if (kind.ordinary() != ordinary || kind.printsOwnKeys() != printsOwnKeys) {
      ordinary = kind.ordinary();
      printsOwnKeys = kind.printsOwnKeys();
      Memory mode = new Memory(Libc.OPAQUE);
      mode.write(0, ordinaryMode.getByteArray(0, Libc.OPAQUE), 0, Libc.OPAQUE);
      if (!ordinary) {
        c.cfmakeraw(mode);
      } else if (printsOwnKeys) {
        mode.setInt(
            Libc.LOCAL_FLAGS_AT, (mode.getInt(Libc.LOCAL_FLAGS_AT) & ~Libc.ECHO) | Libc.ECHONL);
      }
      checked(c, whileOpen(() -> c.tcsetattr(itsInput, 0, mode)));
    }
  }

  /** Whether the terminal is in canonical mode, which delivers whole lines. */
  boolean takesLines() throws IOException {
    try (Memory mode = new Memory(Libc.OPAQUE)) {
      checked(c, whileOpen(() -> c.tcgetattr(itsInput, mode)));
      return (mode.getInt(Libc.LOCAL_FLAGS_AT) & Libc.ICANON) != 0;
    }
  }

  Optional<TerminalMode> mode() {
    try (Memory mode = new Memory(Libc.OPAQUE)) {
      checked(c, whileOpen(() -> c.tcgetattr(itsInput, mode)));
      int flags = mode.getInt(Libc.LOCAL_FLAGS_AT);
      int erase = mode.getByte(Libc.ERASE_KEY_AT);
      return Optional.of(
          new TerminalMode(
              (flags & Libc.ISIG) != 0
                  && mode.getByte(Libc.INTERRUPT_KEY_AT) == InterruptFlush.CONTROL_C,
              (flags & Libc.ICANON) != 0 && (erase == BS || erase == DEL)
                  ? OptionalInt.of(erase)
                  : OptionalInt.empty(),
              TokenMode.tokenIn(mode)));
    } catch (IOException closedOrPipes) {
      return Optional.empty();
    }
  }

  boolean hasInput() throws IOException {
    return whileOpen(() -> await(fromProcess, Libc.POLLIN, 0) ? 1 : 0) > 0;
  }

  int read(short[] symbols, long patience) throws IOException {
    NativeLong most = new NativeLong(Math.min(BUFFER, symbols.length - 1));
    int header = terminal.isEmpty() ? 0 : 1;
    while (true) {
      int length =
          whileOpen(
              () ->
                  await(fromProcess, Libc.POLLIN, patience)
                      ? Math.max(0, c.read(fromProcess, input, most).intValue())
                      : 0);
      int status = length > 0 && header > 0 ? input.getByte(0) : 0;
      int count = Math.max(0, length - header);
      PlainBytes.toSymbols(input.getByteArray(header, count), count, symbols);
      if (whileOpen(() -> flush.endsWith(status) ? 1 : 0) > 0) {
        symbols[count++] = SymbolFlags.FLUSH_MARK;
      }
      if (count > 0 || length == 0) {
        return count;
      }
    }
  }

  /** Lets nothing more be written. What was written before can still be read. */
  void stopOutput() {
    try {
      whileOpen(() -> c.tcflow(itsOutput, Libc.TCOOFF));
    } catch (IOException closedBefore) {
      // Then nothing can be written either.
    }
  }

  boolean flushAtControlC() {
    try {
      return whileOpen(() -> flush.request() ? 1 : 0) > 0;
    } catch (IOException closedBefore) {
      return false;
    }
  }

  int write(byte[] bytes, int count) throws IOException {
    int most = Math.min(BUFFER, count);
    output.write(0, bytes, 0, most);
    return whileOpen(
        () -> {
          if (!await(toProcess, Libc.POLLOUT, Line.READ_WAIT)) {
            return 0;
          }
          flush.beforeWriting(bytes, most);
          return Math.max(0, c.write(toProcess, output, new NativeLong(most)).intValue());
        });
  }

  /**
   * How many bytes the process has yet to read. In canonical mode only complete lines are counted.
   */
  int unread() throws IOException {
    int[] count = new int[1];
    whileOpen(
        () ->
            await(itsInput, Libc.POLLIN, 0)
                ? c.ioctl(itsInput, new NativeLong(Libc.FIONREAD), (Object) count)
                : 0);
    return count[0];
  }

  /** Takes back the unread input, once the process has ended. */
  byte[] takeUnread() throws IOException {
    NativeLong most = new NativeLong(unread());
    try (Memory bytes = new Memory(most.longValue() + 1)) {
      return bytes.getByteArray(
          0, whileOpen(() -> Math.max(0, c.read(itsInput, bytes, most).intValue())));
    }
  }

  /** Hangs up on whatever still has the terminal. */
  void close() {
    use.writeLock().lock();
    try {
      if (!closed) {
        IntStream.of(itsInput, itsOutput, toProcess, fromProcess).distinct().forEach(c::close);
      }
      closed = true;
    } finally {
      use.writeLock().unlock();
    }
  }
}
