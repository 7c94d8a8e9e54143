package teleprinter.line.process;

import com.sun.jna.Library;
import java.io.IOException;
import teleprinter.system.NativeCalls;
import teleprinter.system.Os;

/** Tells {@code who} and {@code last} of a logout. Under getty, systemd does that. */
interface LoginRecords extends Library {
  int logout(String line);

  void logwtmp(String line, String user, String host);

  /** Does nothing if nobody logged in on this terminal, or the system keeps no such records. */
  static void loggedOut(String terminal) {
    if (Os.CURRENT != Os.LINUX) {
      return;
    }
    String line = terminal.replaceFirst("^/dev/", "");
    try {
      LoginRecords records = NativeCalls.load("libutil.so.1", LoginRecords.class);
      if (records.logout(line) == 1) {
        records.logwtmp(line, "", "");
      }
    } catch (IOException noSuchLibrary) {
      // Only the GNU C library keeps these records.
    }
  }
}
