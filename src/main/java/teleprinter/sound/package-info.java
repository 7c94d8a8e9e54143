/** The machine's sounds, made from sines and noise. */
@NullMarked
package teleprinter.sound;

import org.jspecify.annotations.NullMarked;
