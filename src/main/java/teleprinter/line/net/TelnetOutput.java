package teleprinter.line.net;

import java.io.IOException;
import teleprinter.frame.SymbolQueue;
import teleprinter.frame.flags.SymbolFlags;

/**
 * The output queue of a Telnet connection. It marks which bytes are user data, so that the count of
 * unsent data is exact even though FF is doubled and negotiation is mixed in.
 */
final class TelnetOutput {

  private final SocketLine socket;

  /** The bytes that the socket may still hold, followed by those not yet given to it. */
  private final SymbolQueue wire = new SymbolQueue();

  private final byte[] batch = new byte[1024];
  private int given;

  TelnetOutput(SocketLine socket) {
    this.socket = socket;
  }

  /** With {@code data}, these bytes together encode one byte of user data. */
  synchronized void add(byte[] bytes, boolean data) {
    for (int i = 0; i < bytes.length; i++) {
      wire.add((bytes[i] & 0xFF) | (data && i == bytes.length - 1 ? SymbolFlags.ENDS_DATA : 0));
    }
  }

  /** Writes what the socket will take at once, and returns whether that was everything. */
  synchronized boolean flush() throws IOException {
    int written = 1;
    while (given < wire.size() && written > 0) {
      int count = Math.min(batch.length, wire.size() - given);
      for (int i = 0; i < count; i++) {
        batch[i] = (byte) wire.peek(given + i);
      }
      written = socket.writeNow(batch, count);
      given += written;
    }
    int forgotten = Math.max(0, given - SocketLine.MOST_UNWRITTEN);
    wire.drop(forgotten);
    given -= forgotten;
    return given == wire.size();
  }

  synchronized int unwrittenData() throws IOException {
    flush();
    int count = 0;
    for (int i = Math.max(0, given - socket.unwritten()); i < wire.size(); i++) {
      count += wire.peek(i) >= SymbolFlags.ENDS_DATA ? 1 : 0;
    }
    return count;
  }
}
