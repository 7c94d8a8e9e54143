/**
 * The flags of a symbol, apart from the released package since most are no concern of its users.
 */
@NullMarked
package teleprinter.frame.flags;

import org.jspecify.annotations.NullMarked;
