/** The body of the machine, with its plate, lamps and knob, and the places of its other parts. */
@NullMarked
package teleprinter.ui.cabinet;

import org.jspecify.annotations.NullMarked;
