/** The PC's keys, and the keyboard on the screen. */
@NullMarked
package teleprinter.ui.keyboard;

import org.jspecify.annotations.NullMarked;
