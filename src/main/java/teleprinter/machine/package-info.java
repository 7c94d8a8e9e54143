/**
 * The teleprinter as a pure state machine. Symbols, keys and the time go in; symbols, effects and
 * the next deadline come out. Nothing here has a thread, a clock, a file or a port. This package
 * holds the released types, with the two roles {@code Machine} and {@code Driver}.
 */
@NullMarked
package teleprinter.machine;

import org.jspecify.annotations.NullMarked;
