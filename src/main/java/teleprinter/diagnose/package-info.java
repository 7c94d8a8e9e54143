/** Tests of a line, and of the terminal on it, that name what is wrong and the cure. */
@NullMarked
package teleprinter.diagnose;

import org.jspecify.annotations.NullMarked;
