package teleprinter.system;

import com.sun.jna.Library;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedDeque;
import teleprinter.advice.Message;
import teleprinter.failure.Words;

/**
 * Makes a port root's alone, as getty does, since whoever else has it open can read a password and
 * type into the session. Closing it puts the port's owner and mode back.
 */
public final class PrivatePort implements AutoCloseable {
  /** The calls that Java lacks. The constants are those of Linux. */
  interface Calls extends Library {
    int READ_WRITE_NO_TERMINAL_NO_WAIT = 0x902;
    int LOCK_NOW = 6;
    int UNLOCK = 8;
    long TIOCVHANGUP = 0x5437;

    int open(String path, int flags);

    int flock(int descriptor, int operation);

    int isatty(int descriptor);

    int ioctl(int descriptor, NativeLong request, Object... argument);

    int close(int descriptor);
  }

  /** For a port that is left as it is. */
  public static final PrivatePort NONE = new PrivatePort();

  /** What closing does, last step first. */
  private final Deque<Closeable> undo = new ConcurrentLinkedDeque<>();

  private final List<Message> warnings = new ArrayList<>();

  private PrivatePort() {}

  /** Call just before the port is opened. What cannot be done becomes a warning. */
  public static PrivatePort claim(String name, String path) {
    PrivatePort port = new PrivatePort();
    try {
      if (Os.CURRENT != Os.LINUX) {
        throw new IOException("that is done only on Linux");
      }
      port.take(NativeCalls.load(Platform.C_LIBRARY_NAME, Calls.class), path);
    } catch (IOException e) {
      port.warnings.add(
          Message.of(
              name
                  + " could not be made private: "
                  + Words.reason(e)
                  + ". Another user who can open it could read a password. Give it to root, with"
                  + " mode 600, and end any program that has it open."));
    }
    return port;
  }

  private void take(Calls c, String path) throws IOException {
    int descriptor = c.open(path, Calls.READ_WRITE_NO_TERMINAL_NO_WAIT);
    if (descriptor < 0) {
      throw new IOException("it could not be opened");
    }
    undo.push(() -> c.close(descriptor));
    if (c.isatty(descriptor) != 1 || c.flock(descriptor, Calls.LOCK_NOW) < 0) {
      // The opening that follows will fail, and say why. Another run's transfer is not disturbed.
      throw new IOException("it is in use, or is not a terminal");
    }
    c.flock(descriptor, Calls.UNLOCK);
    // After an unplug the path may name another adapter, but this name never does.
    Path node = Path.of("/proc/self/fd/" + descriptor);
    Object owner = Files.getAttribute(node, "unix:uid");
    Set<PosixFilePermission> mode = Files.getPosixFilePermissions(node);
    undo.push(() -> Files.setPosixFilePermissions(node, mode));
    undo.push(() -> Files.setAttribute(node, "unix:uid", owner));
    Files.setAttribute(node, "unix:uid", 0);
    Files.setPosixFilePermissions(node, PosixFilePermissions.fromString("rw-------"));
    if (c.ioctl(descriptor, new NativeLong(Calls.TIOCVHANGUP), 0) < 0) {
      throw new IOException("its earlier users could not be hung up");
    }
  }

  public List<Message> warnings() {
    return warnings;
  }

  @Override
  public void close() {
    for (Closeable step = undo.poll(); step != null; step = undo.poll()) {
      try {
        step.close();
      } catch (IOException unplugged) {
        // A port that has gone has no mode to put back.
      }
    }
  }
}
