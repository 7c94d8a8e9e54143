/** The profiles that the user has saved by name. */
@NullMarked
package teleprinter.device.saved;

import org.jspecify.annotations.NullMarked;
