/** The {@code tape} commands and their reports. */
@NullMarked
package teleprinter.cli.tape;

import org.jspecify.annotations.NullMarked;
