package teleprinter.script;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import teleprinter.device.Device;
import teleprinter.line.LineAddress;
import teleprinter.machine.rules.LineRules;
import teleprinter.text.UserText;

/**
 * What a script is checked against, and run on.
 *
 * @param own the line of the run
 * @param host the line of a driven terminal's host, if it has one
 * @param atHost the steps work toward that host
 */
public record ScriptContext(Side own, @Nullable Side host, boolean atHost) {
  /** Opens a text file for a device, at a line that is counted from 1. */
  public interface TextOpener {
    UserText open(Path file, long firstLine, Device device);
  }

  /** One line, with its rules. */
  public record Side(LineRules rules, LineAddress line, TextOpener texts) {}

  /** The side that the next step works on. */
  public Side side() {
    return host != null && atHost
        ? new Side(own.rules.towardHost(host.rules), host.line, host.texts)
        : own;
  }

  ScriptContext with(Device device) {
    return new ScriptContext(new Side(own.rules.with(device), own.line, own.texts), host, atHost);
  }
}
