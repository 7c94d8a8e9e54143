/** The five-level codes, as they relate to ASCII, and their tape. */
@NullMarked
package teleprinter.code;

import org.jspecify.annotations.NullMarked;
