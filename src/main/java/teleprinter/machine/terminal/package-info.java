/** The parts that serve a physical terminal: its bridge, echo, motor and layout. */
@NullMarked
package teleprinter.machine.terminal;

import org.jspecify.annotations.NullMarked;
