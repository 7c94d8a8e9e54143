/** What the operating system offers: its folders, users' files and terminal settings. */
@NullMarked
package teleprinter.system;

import org.jspecify.annotations.NullMarked;
