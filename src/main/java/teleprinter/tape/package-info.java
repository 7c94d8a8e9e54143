/** Paper tape: its rows, its geometry and the formats in which it is kept. */
@NullMarked
package teleprinter.tape;

import org.jspecify.annotations.NullMarked;
