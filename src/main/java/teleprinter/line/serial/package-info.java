/** Serial ports and pseudo-terminals. Only this package uses jSerialComm. */
@NullMarked
package teleprinter.line.serial;

import org.jspecify.annotations.NullMarked;
