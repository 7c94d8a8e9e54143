/** What a tape holds, whether it is whole, and how its copies differ. */
@NullMarked
package teleprinter.tape.survey;

import org.jspecify.annotations.NullMarked;
