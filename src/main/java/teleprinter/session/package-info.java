/** What the window and the terminal share: the running session, and the meaning of typed keys. */
@NullMarked
package teleprinter.session;

import org.jspecify.annotations.NullMarked;
