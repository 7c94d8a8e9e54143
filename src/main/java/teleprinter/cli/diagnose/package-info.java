/** The commands that examine a line: ports, probe and loopback. */
@NullMarked
package teleprinter.cli.diagnose;

import org.jspecify.annotations.NullMarked;
