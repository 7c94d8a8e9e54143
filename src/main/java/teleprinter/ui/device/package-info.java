/** Changing the machine that is running. */
@NullMarked
package teleprinter.ui.device;

import org.jspecify.annotations.NullMarked;
