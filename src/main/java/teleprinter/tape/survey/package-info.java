/**
 * What a tape holds, whether it is damaged, and how its copies differ.
 *
 * <p>The thresholds here are judgements. A looser one finds more damage, but calls more sound tapes
 * damaged or claims a check that held only by chance.
 */
@NullMarked
package teleprinter.tape.survey;

import org.jspecify.annotations.NullMarked;
