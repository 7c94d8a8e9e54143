package teleprinter.bench;

import com.sun.jna.Library;
import com.sun.jna.Native;
import teleprinter.testing.Tools;

/** The master side of a pseudo-terminal, with no relay between it and the clock. */
final class Master implements AutoCloseable {
  private static final int READ_WRITE_NO_CONTROL = 0x102;
  private static final Libc LIBC = Native.load("c", Libc.class);

  /** The C library's calls. */
  public interface Libc extends Library {
    int open(String path, int flags);

    int unlockpt(int descriptor);

    String ptsname(int descriptor);

    long read(int descriptor, byte[] bytes, long count);

    long write(int descriptor, byte[] bytes, long count);

    int close(int descriptor);
  }

  private final int master = LIBC.open("/dev/ptmx", READ_WRITE_NO_CONTROL);
  private final int slave;

  /** The slave is held open too, so that reading waits while no program has it. */
  Master() {
    LIBC.unlockpt(master);
    slave = LIBC.open(port(), READ_WRITE_NO_CONTROL);
    Tools.output("stty", "-F", port(), "raw", "-echo");
  }

  String port() {
    return LIBC.ptsname(master);
  }

  int read() {
    byte[] one = new byte[1];
    if (LIBC.read(master, one, 1) != 1) {
      throw new IllegalStateException("the pseudo-terminal was closed");
    }
    return one[0] & 0x7F;
  }

  void write(byte[] bytes) {
    if (LIBC.write(master, bytes, bytes.length) != bytes.length) {
      throw new IllegalStateException("a write was cut short");
    }
  }

  @Override
  public void close() {
    LIBC.close(slave);
    LIBC.close(master);
  }
}
