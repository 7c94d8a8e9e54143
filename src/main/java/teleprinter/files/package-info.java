/** The files that are written while a line runs. */
@NullMarked
package teleprinter.files;

import org.jspecify.annotations.NullMarked;
