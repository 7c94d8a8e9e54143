/** The paper and the carriage on the screen. */
@NullMarked
package teleprinter.ui.paper;

import org.jspecify.annotations.NullMarked;
