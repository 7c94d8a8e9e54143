/** The printing mechanism: the buffer, the selector, the typing unit and the carriage. */
@NullMarked
package teleprinter.machine.mechanism;

import org.jspecify.annotations.NullMarked;
