package teleprinter.line;

import java.util.OptionalInt;

/**
 * How a program's terminal treats keys at one moment.
 *
 * @param interrupts Ctrl-C is turned into a signal
 * @param eraseKey BS or DEL, if the terminal collects whole lines and erases with one of those
 */
public record TerminalMode(boolean interrupts, OptionalInt eraseKey) {}
