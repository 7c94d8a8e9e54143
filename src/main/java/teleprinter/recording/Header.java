package teleprinter.recording;

import teleprinter.device.Device;
import teleprinter.machine.Medium;
import teleprinter.machine.Speed;

/**
 * The settings with which a recording starts.
 *
 * @param driving we were the computer, and the paper was a copy of the terminal's
 */
public record Header(boolean driving, String line, Speed speed, Medium medium, Device device) {}
