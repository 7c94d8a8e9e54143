/**
 * The formats in which programs were punched, a file each. Other machines' tapes can look very like
 * these, so a format is recognised only on evidence that chance would rarely give.
 *
 * <p>The thresholds here are judgements. A looser one recognises shorter and more damaged programs,
 * but takes more tapes of other data for damaged programs.
 */
@NullMarked
package teleprinter.tape.format;

import org.jspecify.annotations.NullMarked;
