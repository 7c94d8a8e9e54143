/** The one thread and clock that join equipment to its lines; reconnecting; the files it writes. */
@NullMarked
package teleprinter.station;

import org.jspecify.annotations.NullMarked;
