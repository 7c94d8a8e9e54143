/**
 * The teleprinter as a pure state machine. Symbols, keys and the time go in; symbols, effects and
 * the next deadline come out. Nothing here has a thread, a clock, a file or a port.
 */
@NullMarked
package teleprinter.machine;

import org.jspecify.annotations.NullMarked;
