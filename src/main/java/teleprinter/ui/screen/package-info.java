/** Gets software-drawn frames to the screen cheaply. Only this package knows JavaFX's insides. */
@NullMarked
package teleprinter.ui.screen;

import org.jspecify.annotations.NullMarked;
