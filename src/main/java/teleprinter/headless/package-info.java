/** The user's own terminal: the standard streams as paper and keyboard. */
@NullMarked
package teleprinter.headless;

import org.jspecify.annotations.NullMarked;
