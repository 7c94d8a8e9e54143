/**
 * The formats in which programs were punched, a file each. One is claimed only on evidence that
 * chance would rarely give, since other machines' tapes look deceptively alike.
 */
@NullMarked
package teleprinter.tape.format;

import org.jspecify.annotations.NullMarked;
