/** The panels of the demonstrations. */
@NullMarked
package teleprinter.ui.demo;

import org.jspecify.annotations.NullMarked;
