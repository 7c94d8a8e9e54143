/** Scripts: steps that load a computer, checked whole before any is taken. */
@NullMarked
package teleprinter.script;

import org.jspecify.annotations.NullMarked;
