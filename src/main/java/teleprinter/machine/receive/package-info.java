/** The way in from a line: counting, removing our own echo, decoding, flow control and Ctrl-C. */
@NullMarked
package teleprinter.machine.receive;

import org.jspecify.annotations.NullMarked;
