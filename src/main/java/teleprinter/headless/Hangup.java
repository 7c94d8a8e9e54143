package teleprinter.headless;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static teleprinter.frame.Nanos.MILLISECOND;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import teleprinter.system.Threads;

/**
 * Notices that our own terminal has gone. The serial library makes the process ignore SIGHUP, and
 * an orphan would hold the port.
 */
public final class Hangup {
  private static final long POLL = 500 * MILLISECOND;
  private static final int TERMINAL_FIELD = 4;

  /** Must be found out before the library loads: under nohup, SIGHUP is ignored on purpose. */
  private final boolean wanted = hasTerminal() && !isIgnored();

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

  private static boolean hasTerminal() {
    String stat = aboutUs("stat");
    String[] fields = stat.substring(stat.lastIndexOf(')') + 1).strip().split(" ", -1);
    return fields.length > TERMINAL_FIELD && !fields[TERMINAL_FIELD].equals("0");
  }

  private static boolean isIgnored() {
    Matcher ignored = Pattern.compile("SigIgn:\\s*(\\p{XDigit}+)").matcher(aboutUs("status"));
    return ignored.find() && new BigInteger(ignored.group(1), 16).testBit(0);
  }

  private static String aboutUs(String file) {
    try {
      return Files.readString(Path.of("/proc/self", file), ISO_8859_1);
    } catch (IOException notLinux) {
      return "";
    }
  }
}
