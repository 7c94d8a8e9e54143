/** The five-level codes, as they relate to ASCII, and their tape. */
@NullMarked
package teleprinter.five;

import org.jspecify.annotations.NullMarked;
