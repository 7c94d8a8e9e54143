/** The roll and its ink. */
@NullMarked
package teleprinter.paper;

import org.jspecify.annotations.NullMarked;
