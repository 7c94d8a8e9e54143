/** The built-in host and its demonstrations: the real machine, on a simulated line. */
@NullMarked
package teleprinter.demo;

import org.jspecify.annotations.NullMarked;
