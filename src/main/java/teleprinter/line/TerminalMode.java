package teleprinter.line;

import java.util.OptionalInt;

/**
 * How a process's terminal treats keys at one moment.
 *
 * @param interrupts Ctrl-C is turned into a signal
 * @param eraseKey BS or DEL, if the terminal collects whole lines and erases with one of those
 * @param token what a command that asks the bridge for a tape has put in the mode, or empty
 */
public record TerminalMode(boolean interrupts, OptionalInt eraseKey, String token) {}
