/** How a device puts characters on its line and its tape: as ASCII, or in a five-level code. */
@NullMarked
package teleprinter.code;

import org.jspecify.annotations.NullMarked;
