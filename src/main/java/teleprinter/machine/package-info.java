/**
 * The teleprinter as a pure state machine. Symbols, keys and the time go in; symbols, effects and
 * the next deadline come out. Nothing here has a thread, a clock, a file or a port.
 *
 * <p>This package holds the released types, the two roles ({@code Machine} and {@code Driver}), and
 * the {@code Sender} with its jobs. It builds on the packages {@code layout}, {@code receive} and
 * {@code mechanism}, which never import from it.
 */
@NullMarked
package teleprinter.machine;

import org.jspecify.annotations.NullMarked;
