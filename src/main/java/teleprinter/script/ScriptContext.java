package teleprinter.script;

import java.nio.file.Path;
import java.util.function.BiFunction;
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
 * @param texts opens a text file for a device
 */
public record ScriptContext(
    Device device,
    boolean driving,
    boolean binary,
    LineAddress line,
    @Nullable LineAddress host,
    boolean ownSpeed,
    BiFunction<Path, Device, UserText> texts) {}
