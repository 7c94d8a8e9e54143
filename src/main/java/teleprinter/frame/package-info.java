/** Framing, parity and the time that a character takes. */
@NullMarked
package teleprinter.frame;

import org.jspecify.annotations.NullMarked;
