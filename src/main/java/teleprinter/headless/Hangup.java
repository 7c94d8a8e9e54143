package teleprinter.headless;

import static teleprinter.frame.Nanos.MILLISECOND;

import java.io.FileInputStream;
import java.io.IOException;
import org.jline.utils.Signals;
import teleprinter.system.Os;
import teleprinter.system.Threads;

/**
 * Notices that our own terminal has gone. The serial library makes the process ignore SIGHUP, and
 * an orphan would hold the port.
 */
public final class Hangup {
  private static final long POLL = 500 * MILLISECOND;

  /** Must be found out before the library loads: under nohup, SIGHUP is ignored on purpose. */
  private final boolean wanted = Os.CURRENT != Os.WINDOWS && hasTerminal() && !isIgnored();

  public void then(Runnable exit) {
    if (!wanted) {
      return;
    }
    Threads.start(
        "hangup",
        () -> {
          while (hasTerminal()) {
            Threads.sleep(POLL);
          }
          exit.run();
        });
  }

  /** This name leads to the controlling terminal for as long as there is one. */
  private static boolean hasTerminal() {
    try {
      new FileInputStream("/dev/tty").close();
      return true;
    } catch (IOException none) {
      return false;
    }
  }

  private static boolean isIgnored() {
    Object handler = Signals.registerDefault("HUP");
    Signals.unregister("HUP", handler);
    return String.valueOf(handler).contains("SIG_IGN");
  }
}
