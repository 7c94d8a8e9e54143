/** Users' text, however it was saved, as ASCII. */
@NullMarked
package teleprinter.text;

import org.jspecify.annotations.NullMarked;
