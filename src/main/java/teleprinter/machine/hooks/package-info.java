/** What a script attaches to the equipment, in either role. */
@NullMarked
package teleprinter.machine.hooks;

import org.jspecify.annotations.NullMarked;
