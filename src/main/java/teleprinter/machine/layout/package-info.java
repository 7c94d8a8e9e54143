/**
 * Turns characters into the symbols that a printer or a screen needs: case, wrapping, fill and
 * overstrikes.
 */
@NullMarked
package teleprinter.machine.layout;

import org.jspecify.annotations.NullMarked;
