/** The window's connection to the running session, and the snapshots that it draws. */
@NullMarked
package teleprinter.ui.live;

import org.jspecify.annotations.NullMarked;
