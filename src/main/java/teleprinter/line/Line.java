package teleprinter.line;

import static teleprinter.frame.Nanos.MILLISECOND;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import teleprinter.advice.Message;
import teleprinter.frame.Signal;
import teleprinter.frame.Symbol;

/**
 * An open line. One thread may read while another writes, and any may close it, which ends their
 * calls. An {@link IOException} means that the line is lost.
 */
public interface Line extends AutoCloseable {
  /** The longest that {@link #read} waits. */
  long READ_WAIT = 100 * MILLISECOND;

  /**
   * Among the symbols that are read, this marks the flush that {@link #flushAtControlC} asks for.
   */
  short FLUSH_MARK = 0x800;

  /** Reads {@link Symbol}s as soon as there are any, and returns how many; 0 if none came. */
  int read(short[] symbols) throws IOException;

  /** Whether something has arrived, so that {@link #read} would not wait. */
  boolean hasInput() throws IOException;

  /**
   * Writes some of the bytes, and returns how many. It may wait, or return 0 after a while; it
   * never waits with a part of them written, since then nobody could say which the line has.
   */
  int write(byte[] bytes, int count) throws IOException;

  /** What it cannot do that the user may be relying on. */
  default List<Message> warnings() {
    return List.of();
  }

  /** A sentence on the errors that it cannot report; empty if there are none such. */
  default String blindSpot() {
    return "";
  }

  /**
   * Chooses whether RTS and DTR stay as they are when it is closed, if it can. That may raise both.
   */
  default void keepSignalsAtClose(boolean keep) {}

  /** Opens the line, or closes it again. A line that has no BREAK ignores this. */
  default void setBreak(boolean on) throws IOException {}

  /** Sets RTS or DTR. A line that has no signals ignores this. */
  default void setSignal(Signal signal, boolean on) throws IOException {}

  /** Whether it has reached its far end. Until then, it may be asking for a password. */
  default boolean isEstablished() {
    return true;
  }

  /**
   * Returns whether the next Ctrl-C that is written will put a {@link #FLUSH_MARK} after the last
   * output from before it.
   */
  default boolean flushAtControlC() {
    return false;
  }

  /** Changes the width and the mode of a program's terminal. */
  default void setTerminal(TerminalKind kind) throws IOException {}

  /** The signals that are on. */
  default Set<Signal> signals() {
    return Set.of();
  }

  /** The most that {@link #unwritten} can be; 0 if what is written has left this computer. */
  default int mostUnwritten() {
    return 0;
  }

  /** Bytes that were written but have not left this computer. It may take milliseconds to say. */
  default int unwritten() throws IOException {
    return 0;
  }

  /** Whether it holds so much that a DC3 could not stop it in time, and so should get no more. */
  default boolean isBackedUp() {
    return false;
  }

  /** Has {@link #close} throw the unwritten bytes away, so that their number is the last word. */
  default void abandonOutput() {}

  /**
   * Tells the far end that nothing more will come. Returns whether it can answer by closing the
   * line, which shows that it has read everything.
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

  /** Closes the line when the program is about to end. */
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
