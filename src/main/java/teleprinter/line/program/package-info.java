/** Lines whose far end is a program that the user named. Only this package uses JNA. */
@NullMarked
package teleprinter.line.program;

import org.jspecify.annotations.NullMarked;
