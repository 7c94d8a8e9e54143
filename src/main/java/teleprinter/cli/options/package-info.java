/** The options that several commands share, and the checks of their values. */
@NullMarked
package teleprinter.cli.options;

import org.jspecify.annotations.NullMarked;
