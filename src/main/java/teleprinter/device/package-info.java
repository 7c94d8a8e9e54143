/** Device profiles: loading, checking and overriding them. */
@NullMarked
package teleprinter.device;

import org.jspecify.annotations.NullMarked;
