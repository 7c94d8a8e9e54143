/** What every panel is built from: controls, dialogs, fonts and the remembered settings. */
@NullMarked
package teleprinter.ui.parts;

import org.jspecify.annotations.NullMarked;
