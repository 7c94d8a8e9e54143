/** Failures that the user can fix. Each message names the cause and what to do. */
@NullMarked
package teleprinter.failure;

import org.jspecify.annotations.NullMarked;
