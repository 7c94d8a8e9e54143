package teleprinter.line;

import static teleprinter.frame.Nanos.MILLISECOND;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import teleprinter.advice.Message;
import teleprinter.frame.Signal;
import teleprinter.frame.Symbol;

/**
 * An open line. One thread may read while another writes. Any thread may close the line, which ends
 * those calls. An {@link IOException} means that the line is lost.
 */
public interface Line extends AutoCloseable {
  /** The longest that {@link #read} waits. */
  long READ_WAIT = 100 * MILLISECOND;

  /** Reads {@link Symbol}s as soon as there are any, and returns how many; 0 if none came. */
  int read(short[] symbols) throws IOException;

  /** Whether something has arrived, so that {@link #read} would not wait. */
  boolean hasInput() throws IOException;

  /**
   * Writes some of the bytes, and returns how many. It may wait, or return 0 after a while. It
   * never blocks with some bytes written, so the caller always knows what the line has taken.
   */
  int write(byte[] bytes, int count) throws IOException;

  /** Warnings about features that the user may be relying on, and this line lacks. */
  default List<Message> warnings() {
    return List.of();
  }

  /** A sentence about the errors that this line cannot report; empty if it reports them all. */
  default String blindSpot() {
    return "";
  }

  /**
   * Chooses whether RTS and DTR keep their levels after closing, where the line allows. The call
   * itself may raise both.
   */
  default void keepSignalsAtClose(boolean keep) {}

  /** Starts or ends a BREAK. A line that has no BREAK ignores this. */
  default void setBreak(boolean on) throws IOException {}

  /** Sets RTS or DTR. A line that has no signals ignores this. */
  default void setSignal(Signal signal, boolean on) throws IOException {}

  /** Whether the line has reached its far end. Until then, ssh may be asking for a password. */
  default boolean isEstablished() {
    return true;
  }

  /**
   * Asks that the next Ctrl-C written put a {@link teleprinter.frame.flags.SymbolFlags#FLUSH_MARK}
   * after the output that came before it. Returns whether the line can do so.
   */
  default boolean flushAtControlC() {
    return false;
  }

  /** Empty unless the process that reads the keys is on a pseudo-terminal of ours. */
  default Optional<TerminalMode> terminalMode() {
    return Optional.empty();
  }

  /** Changes the width and the mode of a process's terminal. */
  default void setTerminal(TerminalKind kind) throws IOException {}

  /** The signals that are on. */
  default Set<Signal> signals() {
    return Set.of();
  }

  /** The most that {@link #unwritten} can be; 0 if what is written has left this computer. */
  default int mostUnwritten() {
    return 0;
  }

  /**
   * How many bytes were written but have not left this computer. The call may take milliseconds.
   */
  default int unwritten() throws IOException {
    return 0;
  }

  /**
   * Whether so much output is queued that a DC3 could not stop it in time. If so, write no more
   * yet.
   */
  default boolean isBackedUp() {
    return false;
  }

  /**
   * Makes {@link #close} discard the unwritten bytes, so that the last count of them stays true.
   */
  default void abandonOutput() {}

  /**
   * Tells the far end that nothing more will come. Returns whether the far end can then close the
   * line, which would show that it has read everything.
   */
  default boolean endOutput() {
    return false;
  }

  /** False once a line is known to be gone, even if nobody is reading it. */
  default boolean isAlive() {
    return true;
  }

  /** Waits, for no longer than this, until what was written has gone. */
  default void drain(long patience) {}

  @Override
  void close();

  /** Closes the line when Teleprinter is about to end. */
  default void closeAtExit() {
    close();
  }

  default void writeAll(byte[] bytes) throws IOException {
    byte[] rest = bytes;
    while (rest.length > 0) {
      rest = Arrays.copyOfRange(rest, write(rest, rest.length), rest.length);
    }
  }
}
