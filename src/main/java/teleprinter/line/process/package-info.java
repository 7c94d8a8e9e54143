/**
 * Processes that the user named, as lines or as commands that borrow one. Only this package uses
 * JNA.
 */
@NullMarked
package teleprinter.line.process;

import org.jspecify.annotations.NullMarked;
