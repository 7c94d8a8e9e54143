/** Pictures of paper and tape, and waveforms of recordings. */
@NullMarked
package teleprinter.export;

import org.jspecify.annotations.NullMarked;
