package teleprinter.line.process;

import static teleprinter.frame.Nanos.SECOND;

import com.sun.jna.Memory;
import java.util.stream.IntStream;

/**
 * Finds the exact end of a process's output from before a Ctrl-C. The terminal's output is stopped,
 * the Ctrl-C is written, and the system then reports that it has flushed. Nothing that the process
 * writes afterwards can pass until the output is started again.
 */
final class InterruptFlush {
  static final int CONTROL_C = 0x03;

  /**
   * How long to wait for the flush, which never comes if the process has changed its terminal's
   * mode meanwhile.
   */
  private static final long PATIENCE = SECOND;

  private final Libc c;
  private final int master;
  private final int slave;
  private boolean wanted;
  private boolean stopped;
  private long stoppedAt;

  InterruptFlush(Libc c, int master, int slave) {
    this.c = c;
    this.master = master;
    this.slave = slave;
  }

  /** Returns whether the terminal now turns Ctrl-C into a signal with a flush. */
  synchronized boolean request() {
    if (Libc.MAC) {
      // The flush could discard the new prompt there.
      return false;
    }
    try (Memory mode = new Memory(Libc.OPAQUE)) {
      wanted =
          c.tcgetattr(slave, mode) == 0
              && (mode.getInt(Libc.LOCAL_FLAGS_AT) & (Libc.ISIG | Libc.NOFLSH)) == Libc.ISIG
              && mode.getByte(Libc.INTERRUPT_KEY_AT) == CONTROL_C;
    }
    return wanted;
  }

  synchronized void beforeWriting(byte[] bytes, int count) {
    if (wanted && IntStream.range(0, count).anyMatch(i -> bytes[i] == CONTROL_C)) {
      wanted = false;
      stopped = true;
      stoppedAt = System.nanoTime();
      c.tcflow(slave, Libc.TCOOFF);
    }
  }

  /** Takes the status of a read in packet mode. Returns whether the old output ends here. */
  synchronized boolean endsWith(int status) {
    if (!stopped
        || ((status & Libc.TIOCPKT_FLUSHWRITE) == 0 && System.nanoTime() - stoppedAt < PATIENCE)) {
      return false;
    }
    stopped = false;
    c.tcflush(master, Libc.TCIFLUSH);
    c.tcflow(slave, Libc.TCOON);
    return true;
  }
}
