/** Telling our own echo on a single current loop from what the far end sends. */
@NullMarked
package teleprinter.machine.echo;

import org.jspecify.annotations.NullMarked;
