package teleprinter.line.program;

import static java.util.Objects.requireNonNullElse;
import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.SECOND;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import teleprinter.line.Line;
import teleprinter.line.ProgramEnded;
import teleprinter.line.TerminalKind;
import teleprinter.system.Shells;
import teleprinter.system.Threads;

/**
 * A program in a session of its own, with a new pseudo-terminal as its controlling terminal. Java's
 * own launcher would hand on the signals that we ignore, and then neither Ctrl-C nor a hang-up
 * would reach it.
 */
final class UnixProgram implements Line {
  /** Time for a program to save its work after the hang-up. */
  private static final long GRACE = SECOND;

  private final Libc c;
  private final Conduit terminal;
  private final int pid;
  private final IntFunction<ProgramEnded> ending;
  private final CompletableFuture<Integer> status = new CompletableFuture<>();
  private final AtomicBoolean sessionEnded = new AtomicBoolean();

  private UnixProgram(Libc c, Conduit terminal, int pid, IntFunction<ProgramEnded> ending) {
    this.c = c;
    this.terminal = terminal;
    this.pid = pid;
    this.ending = ending;
    Threads.start("program", this::collect);
  }

  static UnixProgram start(
      List<String> command, TerminalKind kind, boolean raw, IntFunction<ProgramEnded> ending)
      throws IOException {
    Libc c = Libc.load();
    Conduit terminal = new Conduit(c, kind.columns(), raw);
    List<String> words = new ArrayList<>(List.of("/usr/bin/env"));
    // These describe the user's own screen.
    Stream.of("COLUMNS", "LINES", "COLORTERM", "TERMCAP")
        .forEach(name -> words.addAll(List.of("-u", name)));
    words.add("TERM=" + kind.term());
    words.addAll(command);
    try {
      return new UnixProgram(c, terminal, spawn(c, words, terminal.path()), ending);
    } catch (IOException e) {
      terminal.close();
      throw e;
    }
  }

  private static int spawn(Libc c, List<String> words, String terminal) throws IOException {
    Memory attributes = new Memory(Libc.OPAQUE);
    Memory actions = new Memory(Libc.OPAQUE);
    Memory signals = new Memory(Libc.OPAQUE);
    c.posixSpawnattrInit(attributes);
    c.sigfillset(signals);
    c.posixSpawnattrSetsigdefault(attributes, signals);
    c.sigemptyset(signals);
    c.posixSpawnattrSetsigmask(attributes, signals);
    c.posixSpawnattrSetflags(
        attributes, (short) (Libc.SPAWN_SETSID | Libc.SPAWN_SETSIGDEF | Libc.SPAWN_SETSIGMASK));
    c.posixSpawnFileActionsInit(actions);
    // The first terminal that a new session opens becomes its controlling one.
    c.posixSpawnFileActionsAddopen(actions, 0, terminal, Libc.O_RDWR, 0);
    c.posixSpawnFileActionsAdddup2(actions, 0, 1);
    c.posixSpawnFileActionsAdddup2(actions, 0, 2);
    // Java leaves its files open across exec, and the program must not hold our port.
    for (String open : requireNonNullElse(new File("/dev/fd").list(), new String[0])) {
      if (Integer.parseInt(open) > 2 && new File("/dev/fd", open).exists()) {
        c.posixSpawnFileActionsAddclose(actions, Integer.parseInt(open));
      }
    }
    int[] pid = new int[1];
    int error =
        c.posixSpawn(
            pid,
            words.get(0),
            actions,
            attributes,
            words.toArray(String[]::new),
            Libc.environment());
    c.posixSpawnFileActionsDestroy(actions);
    c.posixSpawnattrDestroy(attributes);
    if (error != 0) {
      throw new IOException(c.strerror(error));
    }
    return pid[0];
  }

  private void collect() {
    int[] found = new int[1];
    while (c.waitpid(pid, found, 0) < 0 && Native.getLastError() == Libc.EINTR) {
      Thread.onSpinWait();
    }
    int signal = found[0] & 0x7F;
    // What it left behind could write for ever.
    endSession(members());
    status.complete(signal == 0 ? found[0] >> 8 & 0xFF : -signal);
  }

  private List<ProcessHandle> members() {
    if (sessionEnded.get()) {
      return List.of();
    }
    return ProcessHandle.allProcesses()
        .filter(process -> c.getsid((int) process.pid()) == pid)
        .flatMap(process -> Stream.concat(Stream.of(process), process.descendants()))
        .distinct()
        .toList();
  }

  private synchronized void endSession(List<ProcessHandle> members) {
    members.stream()
        .filter(ProcessHandle::isAlive)
        .forEach(process -> c.kill((int) process.pid(), Libc.SIGHUP));
    long deadline = System.nanoTime() + GRACE;
    while (members.stream().anyMatch(Shells::isRunning) && System.nanoTime() < deadline) {
      Threads.sleep(5 * MILLISECOND);
    }
    Shells.end(Stream.concat(members.stream(), members().stream()).toList(), GRACE);
    sessionEnded.set(true);
  }

  @Override
  public int read(short[] symbols) throws IOException {
    boolean ended = status.isDone();
    int count = terminal.read(symbols, ended ? 0 : READ_WAIT);
    if (count == 0 && ended) {
      throw ending.apply(status.join());
    }
    return count;
  }

  @Override
  public boolean hasInput() throws IOException {
    return terminal.hasInput();
  }

  /** We hold its terminal open, so a write would succeed though nobody will ever read it. */
  @Override
  public int write(byte[] bytes, int count) throws IOException {
    if (status.isDone()) {
      Threads.sleep(READ_WAIT);
      return 0;
    }
    return terminal.write(bytes, count);
  }

  @Override
  public void close() {
    List<ProcessHandle> members = members();
    terminal.close();
    endSession(members);
  }
}
