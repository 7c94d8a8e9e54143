/** The widths of tape, and where their holes lie. */
@NullMarked
package teleprinter.tape.gauge;

import org.jspecify.annotations.NullMarked;
