package teleprinter.system;

import com.sun.jna.Callback;
import com.sun.jna.Library;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * Tells when the user closes our console window on Windows. Windows ends the process as soon as the
 * handler of that event returns, and Java's own handler returns at once.
 */
public final class ConsoleClose {
  /** The one call of kernel32 that is needed. */
  interface Kernel32 extends Library {
    boolean setConsoleCtrlHandler(EventHandler handler, boolean add);
  }

  /** Returns whether it has dealt with the event. */
  interface EventHandler extends Callback {
    boolean callback(int event);
  }

  private static final int CTRL_CLOSE_EVENT = 2;

  /** Longer than the five seconds or so after which Windows ends the process anyway. */
  private static final long PATIENCE_NANOS = 20_000_000_000L;

  /** Windows calls these later, so they must not be collected as garbage. */
  private static final List<EventHandler> HANDLERS = new CopyOnWriteArrayList<>();

  private ConsoleClose() {}

  /** Runs {@code exit} when the console closes, and keeps the process alive for it to finish. */
  public static void then(Runnable exit) throws IOException {
    EventHandler handler =
        event -> {
          if (event != CTRL_CLOSE_EVENT) {
            return false;
          }
          exit.run();
          Threads.sleep(PATIENCE_NANOS);
          return true;
        };
    HANDLERS.add(handler);
    if (!NativeCalls.loadWin32("kernel32", Kernel32.class).setConsoleCtrlHandler(handler, true)) {
      throw new IOException("Windows refused the handler");
    }
  }
}
