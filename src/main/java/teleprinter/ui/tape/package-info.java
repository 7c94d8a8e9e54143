/** The reader and the punch on the screen. */
@NullMarked
package teleprinter.ui.tape;

import org.jspecify.annotations.NullMarked;
