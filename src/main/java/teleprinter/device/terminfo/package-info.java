/** Profiles for the terminals that terminfo describes. */
@NullMarked
package teleprinter.device.terminfo;

import org.jspecify.annotations.NullMarked;
