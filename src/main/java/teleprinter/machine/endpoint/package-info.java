/** Joins a sender and a receiver into our end of a line, in either role. */
@NullMarked
package teleprinter.machine.endpoint;

import org.jspecify.annotations.NullMarked;
