/** Works out the modes of a line once, for all the parts of the machine. */
@NullMarked
package teleprinter.machine.rules;

import org.jspecify.annotations.NullMarked;
