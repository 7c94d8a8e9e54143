/** Messages that carry their cures as values, for each front end to word in its own terms. */
@NullMarked
package teleprinter.advice;

import org.jspecify.annotations.NullMarked;
