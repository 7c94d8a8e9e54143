/** The commands that run a machine: connect, drive, demo, replay and print. */
@NullMarked
package teleprinter.cli.run;

import org.jspecify.annotations.NullMarked;
