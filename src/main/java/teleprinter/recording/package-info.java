/** The format of recordings, which docs/file-formats.md describes. */
@NullMarked
package teleprinter.recording;

import org.jspecify.annotations.NullMarked;
