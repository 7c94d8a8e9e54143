/** Choosing, testing and watching a line. */
@NullMarked
package teleprinter.ui.line;

import org.jspecify.annotations.NullMarked;
