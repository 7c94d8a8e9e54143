/** The code: its editions, names and national variants. */
@NullMarked
package teleprinter.ascii;

import org.jspecify.annotations.NullMarked;
