package teleprinter.line.program;

import static teleprinter.frame.Nanos.MILLISECOND;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import java.io.IOException;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import teleprinter.line.Line;
import teleprinter.line.PlainBytes;

/** A new pseudo-terminal, of which we hold the master. No call waits longer than a read may. */
final class Conduit {
  private static final int BUFFER = 4096;
  private static final short ROWS = 24;

  private final Libc c;
  private final int master;
  private final String path;

  /** Held open, so that a program which closes its terminal for a while does not hang it up. */
  private final int slave;

  private final Memory input = new Memory(BUFFER);
  private final Memory output = new Memory(BUFFER);

  /** A descriptor's number is reused once it is closed, so no call may still be using it. */
  private final ReadWriteLock use = new ReentrantReadWriteLock(true);

  private boolean closed;

  Conduit(Libc c, int columns, boolean raw) throws IOException {
    this.c = c;
    master = checked(c.posixOpenpt(Libc.O_RDWR | Libc.O_NOCTTY));
    try {
      checked(c.grantpt(master));
      checked(c.unlockpt(master));
      path = String.valueOf(c.ptsname(master));
      slave = checked(c.open(path, Libc.O_RDWR | Libc.O_NOCTTY));
    } catch (IOException e) {
      c.close(master);
      throw e;
    }
    c.fcntl(master, Libc.F_SETFL, Libc.O_NONBLOCK);
    c.ioctl(
        slave, new NativeLong(Libc.TIOCSWINSZ), (Object) new short[] {ROWS, (short) columns, 0, 0});
    if (raw) {
      Memory settings = new Memory(Libc.OPAQUE);
      checked(c.tcgetattr(slave, settings));
      c.cfmakeraw(settings);
      checked(c.tcsetattr(slave, 0, settings));
    }
  }

  private int checked(int result) throws IOException {
    if (result < 0) {
      throw new IOException(
          "no pseudo-terminal could be made: " + c.strerror(Native.getLastError()));
    }
    return result;
  }

  String path() {
    return path;
  }

  private boolean await(short event, long patience) throws IOException {
    if (closed) {
      throw new IOException("it was closed");
    }
    try (Memory wanted = new Memory(8)) {
      wanted.setInt(0, master);
      wanted.setShort(4, event);
      return c.poll(wanted, new NativeLong(1), (int) (patience / MILLISECOND)) > 0;
    }
  }

  boolean hasInput() throws IOException {
    use.readLock().lock();
    try {
      return await(Libc.POLLIN, 0);
    } finally {
      use.readLock().unlock();
    }
  }

  int read(short[] symbols, long patience) throws IOException {
    use.readLock().lock();
    try {
      int most = await(Libc.POLLIN, patience) ? Math.min(BUFFER, symbols.length) : 0;
      int count =
          most == 0 ? 0 : Math.max(0, c.read(master, input, new NativeLong(most)).intValue());
      byte[] bytes = input.getByteArray(0, count);
      PlainBytes.toSymbols(bytes, count, symbols);
      return count;
    } finally {
      use.readLock().unlock();
    }
  }

  int write(byte[] bytes, int count) throws IOException {
    use.readLock().lock();
    try {
      int most = await(Libc.POLLOUT, Line.READ_WAIT) ? Math.min(BUFFER, count) : 0;
      output.write(0, bytes, 0, most);
      return most == 0 ? 0 : Math.max(0, c.write(master, output, new NativeLong(most)).intValue());
    } finally {
      use.readLock().unlock();
    }
  }

  /** Hangs up on whatever still has the terminal. */
  void close() {
    use.writeLock().lock();
    try {
      if (!closed) {
        c.close(slave);
        c.close(master);
      }
      closed = true;
    } finally {
      use.writeLock().unlock();
    }
  }
}
