/** The commands, their options and their exit codes. */
@NullMarked
package teleprinter.cli;

import org.jspecify.annotations.NullMarked;
