package teleprinter.line.process;

import static java.util.Objects.requireNonNullElse;
import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.SECOND;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import teleprinter.line.ProcessEnded;
import teleprinter.line.TerminalKind;
import teleprinter.line.TerminalMode;
import teleprinter.system.Shells;
import teleprinter.system.Threads;

/**
 * A program in a session of its own, on pipes or on a new controlling terminal. It is started with
 * posix_spawn, because under ProcessBuilder it would inherit the signals that we ignore, and
 * neither Ctrl-C nor a hang-up would reach it.
 */
final class UnixProcess implements ChildProcess {
  /** Says how a login ended, given its status and whether anything was typed. */
  interface LoginEnding {
    ProcessEnded of(int status, boolean gotKeys);
  }

  /** A pager only warns of a printing terminal, and then waits for a key on each page. */
  static final List<String> NO_PAGER = List.of("PAGER=cat", "MANPAGER=cat");

  /** Time for a program to save its work after the hang-up. */
  private static final long GRACE = SECOND;

  /** Keeps the unread input countable, since a terminal reports at most 4,095 bytes. */
  private static final int MOST_UNREAD = 2048;

  /** Linux counts a written byte only after a kernel worker has passed it to the terminal. */
  private static final long SETTLING = 10 * MILLISECOND;

  private final Libc c;
  private final ProcessStreams streams;
  private final int pid;
  private volatile IntFunction<ProcessEnded> ending;
  private final CompletableFuture<Integer> status = new CompletableFuture<>();
  private final AtomicBoolean sessionEnded = new AtomicBoolean();

  /**
   * An upper bound on the bytes that the program has yet to read. Used only by the writing thread.
   */
  private int mayBeUnread;

  private volatile boolean established = true;
  private volatile boolean relays;
  private volatile boolean isLogin;
  private volatile boolean gotKeys;

  private UnixProcess(Libc c, ProcessStreams streams, int pid, IntFunction<ProcessEnded> ending) {
    this.c = c;
    this.streams = streams;
    this.pid = pid;
    this.ending = ending;
    Threads.start("program", status::completeExceptionally, this::collect);
  }

  static UnixProcess onTerminal(
      List<String> command, TerminalKind kind, IntFunction<ProcessEnded> ending)
      throws IOException {
    Libc c = Libc.load();

    ProcessStreams streams = ProcessStreams.pseudoTerminal(c, kind);
    // The first terminal that a session's leader opens becomes its controlling one. On macOS that
    // holds only after the exec, so a shell opens it.
    List<String> words =
        new ArrayList<>(
            List.of(
                "/bin/sh",
                "-c",
                "exec <>\"$0\" && exec \"$@\"",
                streams.terminal(),
                "/usr/bin/env"));
    // These variables describe the user's own screen, not this terminal.
    Stream.of("COLUMNS", "LINES", "COLORTERM", "TERMCAP")
        .forEach(name -> words.addAll(List.of("-u", name)));
    words.add("TERM=" + kind.term());
    if (kind.ordinary() && kind.prints()) {
      words.addAll(NO_PAGER);
    }
    words.addAll(command);
    return start(c, words, streams, ending);
  }

  /** As under getty, its end only hangs up, so that a user's nohup jobs live on. */
  static UnixProcess asLogin(List<String> command, TerminalKind kind, LoginEnding ending)
      throws IOException {
    UnixProcess login = onTerminal(command, kind, ProcessEnded::withStatus);
    login.ending = status -> ending.of(status, login.gotKeys);
    login.isLogin = true;
    return login;
  }

  /**
   * Makes the line count as established only once the program sets raw mode, as ssh does after
   * logging in.
   */
  UnixProcess awaitingRawMode() {
    established = false;
    relays = true;
    return this;
  }

  @Override
  public boolean isEstablished() {
    try {
      established = established || !streams.takesLines();
    } catch (IOException closed) {
      // A closed line stays unestablished.
    }
    return established;
  }

  static UnixProcess onPipes(List<String> command, Path folder) throws IOException {
    Libc c = Libc.load();
    List<String> words =
        new ArrayList<>(
            List.of(
                "/bin/sh",
                "-c",
                "cd -- \"$0\" && exec \"$@\"",
                folder.toAbsolutePath().toString()));
    words.addAll(command);
    return start(c, words, ProcessStreams.pipes(c), ProcessEnded::withStatus);
  }

  private static UnixProcess start(
      Libc c, List<String> words, ProcessStreams streams, IntFunction<ProcessEnded> ending)
      throws IOException {
    try {
      return new UnixProcess(c, streams, spawn(c, words, streams), ending);
    } catch (IOException e) {
      streams.close();
      throw e;
    }
  }

  private static int spawn(Libc c, List<String> words, ProcessStreams streams) throws IOException {

    Memory attributes = new Memory(Libc.OPAQUE);
    Memory actions = new Memory(Libc.OPAQUE);
    Memory signals = new Memory(Libc.OPAQUE);
    c.posixSpawnattrInit(attributes);
    c.sigfillset(signals);
    c.posixSpawnattrSetsigdefault(attributes, signals);
    c.sigemptyset(signals);
    c.posixSpawnattrSetsigmask(attributes, signals);
    c.posixSpawnattrSetflags(
        attributes,
        (short)
            (Libc.SPAWN_SETSID
                | Libc.SPAWN_SETSIGDEF
                | Libc.SPAWN_SETSIGMASK
                | Libc.SPAWN_CLOEXEC_DEFAULT));
    c.posixSpawnFileActionsInit(actions);
    streams.attach(actions);
    closeOurFiles(c, actions);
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

  /** Java leaves its files open across exec, and the program must not hold our port. */
  private static void closeOurFiles(Libc c, Memory actions) {
    if (Libc.MAC) {
      // A flag closes them there, since closing one that has just gone would fail the whole spawn.
      c.posixSpawnFileActionsAddinheritNp(actions, 2);
      return;
    }
    for (String open : requireNonNullElse(new File("/dev/fd").list(), new String[0])) {
      if (Integer.parseInt(open) > 2 && new File("/dev/fd", open).exists()) {
        c.posixSpawnFileActionsAddclose(actions, Integer.parseInt(open));
      }
    }
  }

  private void collect() {
    int[] found = new int[1];
    while (c.waitpid(pid, found, 0) < 0 && Native.getLastError() == Libc.EINTR) {
      Thread.onSpinWait();
    }
    int signal = found[0] & 0x7F;
    // End any children that it left, which could otherwise keep writing for ever.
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
    if (isLogin) {
      sessionEnded.set(true);
      return;
    }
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
    int count = streams.read(symbols, ended ? 0 : READ_WAIT);
    if (isLogin) {
      streams.regainTerminal();
    }
    if (count == 0 && ended) {
      throw ending.apply(status.join());
    }
    return count;
  }

  @Override
  public boolean flushAtControlC() {
    return streams.flushAtControlC();
  }

  /** The terminal of ssh is always raw, and says nothing of the one at the far end. */
  @Override
  public Optional<TerminalMode> terminalMode() {
    return relays ? Optional.empty() : streams.mode();
  }

  @Override
  public boolean hasInput() throws IOException {
    return streams.hasInput();
  }

  /**
   * Writes nothing once the program has ended. We hold its input open, so a write would succeed and
   * never be read.
   */
  @Override
  public int write(byte[] bytes, int count) throws IOException {
    if (status.isDone()) {
      Threads.sleep(READ_WAIT);
      return 0;
    }
    if (mayBeUnread == MOST_UNREAD) {
      Threads.sleep(SETTLING / 5);
      mayBeUnread = Math.min(MOST_UNREAD, streams.unread());
    }
    gotKeys = true;
    int written = streams.write(bytes, Math.min(count, MOST_UNREAD - mayBeUnread));
    mayBeUnread += written;
    return written;
  }

  @Override
  public int mostUnwritten() {
    return 2 * MOST_UNREAD;
  }

  /** A byte counts as sent once the program has read it. */
  @Override
  public int unwritten() throws IOException {
    Threads.sleep(SETTLING);
    return streams.unread();
  }

  @Override
  public void setTerminal(TerminalKind kind) throws IOException {
    streams.setTerminal(kind);
  }

  @Override
  public byte[] end() {
    endSession(members());
    try {
      return streams.takeUnread();
    } catch (IOException closedBefore) {
      return new byte[0];
    } finally {
      streams.close();
    }
  }

  @Override
  public void close() {
    List<ProcessHandle> members = members();
    streams.close();
    endSession(members);
  }
}
