package teleprinter.line.process;

import com.sun.jna.Library;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import teleprinter.system.NativeCalls;
import teleprinter.system.Os;

/** The C library calls needed to run a process, with the constants of Linux and macOS. */
interface Libc extends Library {
  boolean MAC = Os.CURRENT == Os.MAC;

  int O_RDWR = 2;
  int O_NOCTTY = MAC ? 0x20000 : 0x100;
  int O_NONBLOCK = MAC ? 4 : 0x800;
  int F_SETFL = 4;
  long TIOCSWINSZ = MAC ? 0x80087467L : 0x5414;
  long FIONREAD = MAC ? 0x4004667FL : 0x541B;
  int LOCAL_FLAGS_AT = MAC ? 24 : 12;
  int ICANON = MAC ? 0x100 : 2;
  int ECHO = 8;
  int ECHONL = MAC ? 0x10 : 0x40;
  int ISIG = MAC ? 0x80 : 1;
  int NOFLSH = MAC ? 0x80000000 : 0x80;
  int IUTF8 = 0x4000;
  int ERASE_KEY_AT = MAC ? 35 : 19;
  int INTERRUPT_KEY_AT = MAC ? 40 : 17;
  int IEXTEN = MAC ? 0x400 : 0x8000;

  /** Where the keys for REPRINT, DISCARD, WERASE and LNEXT are. Without IEXTEN they do nothing. */
  List<Integer> EXTENDED_KEYS_AT = MAC ? List.of(38, 47, 36, 46) : List.of(29, 30, 31, 32);

  long TIOCPKT = MAC ? 0x80047470L : 0x5420;
  int TIOCPKT_FLUSHWRITE = 2;

  /** On Linux, given a master, this flushes what its process wrote. */
  int TCIFLUSH = 0;

  int TCOOFF = MAC ? 1 : 0;
  int TCOON = MAC ? 2 : 1;
  short POLLIN = 1;
  short POLLOUT = 4;
  int EINTR = 4;
  int SIGHUP = 1;
  int SPAWN_SETSIGDEF = 4;
  int SPAWN_SETSIGMASK = 8;
  int SPAWN_SETSID = MAC ? 0x400 : 0x80;

  /** Closes every descriptor that no action names. Only macOS has it. */
  int SPAWN_CLOEXEC_DEFAULT = MAC ? 0x4000 : 0;

  /** A size in bytes large enough for any of the C structures used here. */
  int OPAQUE = 1024;

  static Libc load() throws IOException {
    return NativeCalls.load(Platform.C_LIBRARY_NAME, Libc.class);
  }

  static Pointer environment() {
    return com.sun.jna.NativeLibrary.getProcess().getGlobalVariableAddress("environ").getPointer(0);
  }

  int posixOpenpt(int flags);

  int grantpt(int master);

  int unlockpt(int master);

  @Nullable String ptsname(int master);

  int open(String path, int flags);

  int pipe(int[] descriptors);

  int close(int descriptor);

  int fcntl(int descriptor, int command, Object... argument);

  int ioctl(int descriptor, NativeLong request, Object... argument);

  int tcgetattr(int descriptor, Pointer settings);

  int tcflow(int descriptor, int action);

  int tcflush(int descriptor, int queue);

  void cfmakeraw(Pointer settings);

  int tcsetattr(int descriptor, int when, Pointer settings);

  int poll(Pointer descriptors, NativeLong count, int timeoutMillis);

  NativeLong read(int descriptor, Pointer buffer, NativeLong count);

  NativeLong write(int descriptor, Pointer buffer, NativeLong count);

  int sigemptyset(Pointer set);

  int sigfillset(Pointer set);

  int posixSpawnattrInit(Pointer attributes);

  int posixSpawnattrSetflags(Pointer attributes, short flags);

  int posixSpawnattrSetsigdefault(Pointer attributes, Pointer set);

  int posixSpawnattrSetsigmask(Pointer attributes, Pointer set);

  int posixSpawnattrDestroy(Pointer attributes);

  int posixSpawnFileActionsInit(Pointer actions);

  int posixSpawnFileActionsAdddup2(Pointer actions, int from, int to);

  int posixSpawnFileActionsAddclose(Pointer actions, int descriptor);

  /** Only macOS has it. */
  int posixSpawnFileActionsAddinheritNp(Pointer actions, int descriptor);

  int posixSpawnFileActionsDestroy(Pointer actions);

  int posixSpawn(
      int[] pid,
      String path,
      Pointer actions,
      Pointer attributes,
      String[] words,
      Pointer environment);

  int waitpid(int pid, int[] status, int options);

  int geteuid();

  @Nullable String ttyname(int descriptor);

  int isatty(int descriptor);

  int dup2(int from, int to);

  int getsid(int pid);

  int kill(int pid, int signal);

  String strerror(int error);
}
