/** The way out to a line: the sender and its jobs. */
@NullMarked
package teleprinter.machine.send;

import org.jspecify.annotations.NullMarked;
