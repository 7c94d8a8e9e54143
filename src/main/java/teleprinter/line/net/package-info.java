/** Lines over TCP: raw, Telnet and RFC 2217. We only ever connect, and never listen. */
@NullMarked
package teleprinter.line.net;

import org.jspecify.annotations.NullMarked;
