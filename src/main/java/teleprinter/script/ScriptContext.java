package teleprinter.script;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import teleprinter.device.Device;
import teleprinter.line.LineAddress;
import teleprinter.text.UserText;

/**
 * What a script is checked against, and run on.
 *
 * @param driving we are the computer for a terminal
 * @param binary no byte is a control, even outside the steps that say so
 * @param host the line of a driven terminal's host, if it has one
 * @param ownSpeed the machine runs at its profile's speed
 */
public record ScriptContext(
    Device device,
    boolean driving,
    boolean binary,
    LineAddress line,
    @Nullable LineAddress host,
    boolean ownSpeed,
    TextOpener texts) {
  /** Opens a text file for a device, at a line that is counted from 1. */
  public interface TextOpener {
    UserText open(Path file, long firstLine, Device device);
  }
}
