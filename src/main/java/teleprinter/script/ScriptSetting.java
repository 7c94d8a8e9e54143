package teleprinter.script;

import java.nio.file.Path;
import java.util.function.BiFunction;
import teleprinter.device.Device;
import teleprinter.text.UserText;

/**
 * What a script is checked against, and run on.
 *
 * @param driving we are the computer for a terminal
 * @param binary no byte is a control, even outside the steps that say so
 * @param hasRate the line's rate and frame are real, and so fixed while it is open
 * @param ownSpeed the machine runs at its profile's speed
 * @param texts opens a text file for a device
 */
public record ScriptSetting(
    Device device,
    boolean driving,
    boolean binary,
    boolean hasRate,
    boolean ownSpeed,
    BiFunction<Path, Device, UserText> texts) {}
