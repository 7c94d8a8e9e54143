package teleprinter.line.process;

import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.LF;
import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.SECOND;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import teleprinter.line.PlainBytes;
import teleprinter.line.ProcessEnded;
import teleprinter.line.TerminalKind;
import teleprinter.system.Shells;
import teleprinter.system.Threads;

/** A process on pipes, for a system that has no pseudo-terminals. */
final class PipedProcess implements ChildProcess {
  private static final long POLL = 5 * MILLISECOND;

  private final Process process;
  private final IntFunction<ProcessEnded> ending;
  private volatile boolean endsLines;

  /** Whether it is ssh, whose far end has a terminal of its own. */
  private boolean remote;

  private volatile boolean hasWritten;
  private final byte[] input = new byte[4096];

  PipedProcess(ProcessBuilder builder, IntFunction<ProcessEnded> ending) throws IOException {
    process = builder.start();
    this.ending = ending;
  }

  static PipedProcess start(
      List<String> command, TerminalKind kind, IntFunction<ProcessEnded> ending)
      throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("TERM", TerminalKind.DUMB);
    builder.environment().put("COLUMNS", String.valueOf(kind.columns()));
    PipedProcess piped = new PipedProcess(builder, ending);
    piped.setTerminal(kind);
    return piped;
  }

  /**
   * Gives ssh's standard error its own pipe, so that the first standard output shows that the login
   * succeeded.
   */
  static PipedProcess startSsh(
      List<String> command, TerminalKind kind, IntFunction<ProcessEnded> ending)
      throws IOException {
    // With no terminal of its own, ssh tells the host that the size is 0 by 0. Any
    // other host than Unix would refuse the command that corrects that.
    List<String> words = new ArrayList<>(command);
    if (kind.unixHost()) {
      words.add("stty rows " + kind.rows() + " cols " + kind.columns() + "; exec $SHELL -l");
    }
    ProcessBuilder builder = new ProcessBuilder(words);
    builder.environment().put("TERM", kind.hasScreen() ? kind.term() : TerminalKind.DUMB);
    PipedProcess piped = new PipedProcess(builder, ending);
    piped.remote = true;
    return piped;
  }

  @Override
  public boolean isEstablished() {
    return !remote || hasWritten;
  }

  @Override
  public void setTerminal(TerminalKind kind) {
    endsLines = kind.ordinary() && !remote;
  }

  @Override
  public int read(short[] symbols) throws IOException {
    for (long waited = 0; waited < READ_WAIT; waited += POLL) {
      boolean ended = !process.isAlive();
      if (hasInput()) {
        boolean isOutput = process.getErrorStream().available() == 0;
        if (isOutput) {
          hasWritten = true;
        }
        InputStream source = isOutput ? process.getInputStream() : process.getErrorStream();
        int count = source.read(input, 0, Math.min(input.length, symbols.length));
        PlainBytes.toSymbols(input, count, symbols);
        return Math.max(0, count);
      }
      if (ended) {
        throw ending.apply(process.exitValue());
      }
      Threads.sleep(POLL);
    }
    return 0;
  }

  @Override
  public boolean hasInput() throws IOException {
    return process.getInputStream().available() > 0 || process.getErrorStream().available() > 0;
  }

  /** A byte at a time, since a full pipe would block with part of a batch taken. */
  @Override
  public int write(byte[] bytes, int count) {
    try {
      process.getOutputStream().write(bytes[0]);
      // A pipe has no terminal to make RETURN a line end.
      if (endsLines && bytes[0] == CR) {
        process.getOutputStream().write(LF);
      }
      process.getOutputStream().flush();
      return 1;
    } catch (IOException readsNoMore) {
      // The reading thread reports the process's end, with its status.
      Threads.sleep(READ_WAIT);
      return 0;
    }
  }

  @Override
  public byte[] end() {
    close();
    return new byte[0];
  }

  @Override
  public void close() {
    Shells.end(
        Stream.concat(process.descendants(), Stream.of(process.toHandle())).toList(), SECOND);
  }
}
