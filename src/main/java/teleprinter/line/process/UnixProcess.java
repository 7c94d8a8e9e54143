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
import java.util.stream.Stream;
import teleprinter.line.ProcessEnded;
import teleprinter.line.TerminalKind;
import teleprinter.line.TerminalMode;
import teleprinter.system.Launcher;
import teleprinter.system.Shells;
import teleprinter.system.Threads;

/**
 * A process in a session of its own, on pipes or on a new controlling terminal. It is started with
 * posix_spawn, because under ProcessBuilder it would inherit the signals that we ignore, and
 * neither Ctrl-C nor a hang-up would reach it.
 */
final class UnixProcess implements ChildProcess {
  /** The kinds of process that are treated differently. */
  enum Kind {
    PLAIN,
    /** Like ssh, it passes everything on, and sets raw mode once it has reached its far end. */
    RELAY,
    /** As under getty, its end only hangs the terminal up, so jobs in the background live on. */
    LOGIN
  }

  /** Says how a process ended, given its status and whether anything was typed. */
  interface Ending {
    ProcessEnded of(int status, boolean gotKeys);
  }

  /** A pager only warns of a printing terminal, and then waits for a key on each page. */
  static final List<String> NO_PAGER = List.of("PAGER=cat", "MANPAGER=cat");

  /** Time for a process to save its work after the hang-up. */
  private static final long GRACE = SECOND;

  /** Keeps the unread input countable, since a terminal reports at most 4,095 bytes. */
  private static final int MOST_UNREAD = 2048;

  /** Linux counts a written byte only after a kernel worker has passed it to the terminal. */
  private static final long SETTLING = 10 * MILLISECOND;

  private final Libc c;
  private final ProcessStreams streams;
  private final int pid;
  private final Kind kind;
  private final Ending ending;
  private final CompletableFuture<Integer> status = new CompletableFuture<>();
  private final AtomicBoolean sessionEnded = new AtomicBoolean();

  /**
   * An upper bound on the bytes that the process has yet to read. Used only by the writing thread.
   */
  private int mayBeUnread;

  private volatile boolean established;
  private volatile boolean gotKeys;

  private UnixProcess(Libc c, Kind kind, List<String> words, ProcessStreams streams, Ending ending)
      throws IOException {
    this.c = c;
    this.kind = kind;
    this.streams = streams;
    this.ending = ending;
    established = kind != Kind.RELAY;
    try {
      pid = spawn(c, words, streams);
    } catch (IOException e) {
      streams.close();
      throw e;
    }
    Threads.start("process", status::completeExceptionally, this::collect);
  }

  static UnixProcess onTerminal(
      Kind kind, List<String> command, TerminalKind terminal, Ending ending) throws IOException {
    Libc c = Libc.load();

    ProcessStreams streams = ProcessStreams.pseudoTerminal(c, terminal);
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
    words.add("TERM=" + terminal.term());
    if (terminal.ordinary() && terminal.prints()) {
      words.addAll(NO_PAGER);
    }
    if (terminal.bridged()) {
      words.add(TokenMode.TERMINAL + "=" + streams.terminal());
      Launcher.folder()
          .ifPresent(
              folder ->
                  words.add(
                      "PATH="
                          + folder
                          + ":"
                          + requireNonNullElse(System.getenv("PATH"), "/usr/bin:/bin")));
    }
    words.addAll(command);
    return new UnixProcess(c, kind, words, streams, ending);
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
    return new UnixProcess(
        c,
        Kind.PLAIN,
        words,
        ProcessStreams.pipes(c),
        (status, gotKeys) -> ProcessEnded.withStatus(status));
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

  /** Java leaves its files open across exec, and the process must not hold our port. */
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
    if (kind == Kind.LOGIN) {
      // A job that lives on must not keep the next prompt waiting with its output.
      streams.stopOutput();
      return;
    }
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
    int count = streams.read(symbols, ended ? 0 : READ_WAIT);
    if (kind == Kind.LOGIN) {
      streams.regainTerminal();
    }
    if (count == 0 && ended) {
      throw ending.of(status.join(), gotKeys);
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
    return kind == Kind.RELAY ? Optional.empty() : streams.mode();
  }

  @Override
  public boolean hasInput() throws IOException {
    return streams.hasInput();
  }

  /**
   * Writes nothing once the process has ended. We hold its input open, so a write would succeed and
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

  /** A byte counts as sent once the process has read it. */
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
    if (kind == Kind.LOGIN && !sessionEnded.getAndSet(true)) {
      // Once the terminal is closed, its name may be another session's.
      LoginRecords.loggedOut(streams.terminal());
    }
    streams.close();
    endSession(members);
  }
}
