/** Lines that exist only in the program. */
@NullMarked
package teleprinter.line.simulated;

import org.jspecify.annotations.NullMarked;
