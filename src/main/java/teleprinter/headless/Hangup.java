package teleprinter.headless;

import static teleprinter.frame.Nanos.MILLISECOND;

import java.io.FileInputStream;
import java.io.IOException;
import org.jline.utils.Signals;
import teleprinter.system.ConsoleClose;
import teleprinter.system.Os;
import teleprinter.system.Owner;
import teleprinter.system.Threads;

/**
 * Notices that our own terminal or console has gone. On Unix the serial library makes the process
 * ignore SIGHUP, and an orphan would hold the port.
 */
public final class Hangup {
  private static final long POLL = 500 * MILLISECOND;

  /** Must be found out before the library loads: under nohup, SIGHUP is ignored on purpose. */
  private final boolean wanted = Os.CURRENT != Os.WINDOWS && hasTerminal() && !isIgnored();

  /** Whether the system allows only a few seconds to exit after a hang-up. */
  public boolean isUrgent() {
    return Os.CURRENT == Os.WINDOWS;
  }

  public void then(Runnable exit, Owner owner) {
    if (Os.CURRENT == Os.WINDOWS) {
      watchConsole(() -> owner.attempt(exit));
    } else if (wanted) {
      Threads.start(
          "hangup",
          owner,
          () -> {
            while (hasTerminal()) {
              Threads.sleep(POLL);
            }
            exit.run();
          });
    }
  }

  private static void watchConsole(Runnable exit) {
    try {
      ConsoleClose.then(exit);
    } catch (IOException e) {
      Streams.warn(
          "closing this console would leave the files unfinished ("
              + e.getMessage()
              + "). Quit the program first.");
    }
  }

  /** /dev/tty can be opened only while the process has a controlling terminal. */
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
