/** The text of a modern host: its escape sequences, its UTF-8, and its lower case. */
@NullMarked
package teleprinter.text.host;

import org.jspecify.annotations.NullMarked;
