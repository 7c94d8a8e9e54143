/**
 * The window. It shows snapshots of a station and posts tasks to it, so the line never waits for
 * it.
 */
@NullMarked
package teleprinter.ui;

import org.jspecify.annotations.NullMarked;
