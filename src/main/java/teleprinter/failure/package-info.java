/** Failures that the user can mend. Each message names its cause and its cure. */
@NullMarked
package teleprinter.failure;

import org.jspecify.annotations.NullMarked;
