/**
 * Messages that carry their cures, the things that a user can do about them, as values. Each front
 * end words a cure in its own terms: as an option, a script step or a menu.
 */
@NullMarked
package teleprinter.advice;

import org.jspecify.annotations.NullMarked;
