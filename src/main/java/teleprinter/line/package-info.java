/** Lines: they move bytes, BREAK and modem signals, and know nothing of paper. */
@NullMarked
package teleprinter.line;

import org.jspecify.annotations.NullMarked;
