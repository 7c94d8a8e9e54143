package teleprinter.line.net;

import static teleprinter.frame.Nanos.MILLISECOND;

import java.io.IOException;
import java.util.List;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.frame.SymbolQueue;
import teleprinter.line.Line;
import teleprinter.line.TerminalKind;

/** A Telnet connection, clean for all 256 values both ways. */
class TelnetLine implements Line {
  /** At ten characters a second, the LF of a CR LF comes in half this time. */
  private static final long WAIT_FOR_LINE_FEED = 200 * MILLISECOND;

  private final SocketLine socket;
  private final TelnetProtocol protocol;
  private final TelnetOutput output;
  private final short[] input = new short[4096];
  private final SymbolQueue decoded = new SymbolQueue();
  private volatile long wroteAt = System.nanoTime();
  private final TelnetProtocol.Listener listener =
      new TelnetProtocol.Listener() {
        @Override
        public void symbol(int symbol) {
          decoded.add(symbol);
        }

        @Override
        public void suboption(byte[] bytes) {
          heard(bytes);
        }
      };

  TelnetLine(SocketLine socket, TerminalKind terminal) throws IOException {
    this(socket, new TelnetProtocol(false));
    protocol.setTerminal(terminal);
  }

  TelnetLine(SocketLine socket, TelnetProtocol protocol) throws IOException {
    this.socket = socket;
    this.protocol = protocol;
    output = new TelnetOutput(socket);
    send(protocol.takeReplies());
  }

  @Override
  public final void setTerminal(TerminalKind kind) throws IOException {
    protocol.setTerminal(kind);
    send(protocol.takeReplies());
  }

  @Override
  public List<Message> warnings() {
    return protocol.lacksEcho()
        ? List.of(
            Message.of(
                "The host says that it will not echo. To see what you type, ",
                new Cure.Setting("duplex", "half"),
                "."))
        : List.of();
  }

  /** Called for each suboption that the far end sends. */
  void heard(byte[] suboption) {}

  final TelnetProtocol protocol() {
    return protocol;
  }

  /** Inserts a symbol at the current place in the received data. */
  final void insert(int symbol) {
    decoded.add(symbol);
  }

  @Override
  public int read(short[] symbols) throws IOException {
    if (decoded.isEmpty()) {
      listen();
    }
    return decoded.removeInto(symbols, symbols.length);
  }

  /** Reads once, and answers negotiation. Data waits for {@link #read}. */
  final void listen() throws IOException {
    int count = socket.read(input);
    for (int i = 0; i < count; i++) {
      protocol.receive(input[i], listener);
    }
    endReturn(WAIT_FOR_LINE_FEED);
    send(protocol.takeReplies());
  }

  private void endReturn(long afterSilence) {
    synchronized (output) {
      if (System.nanoTime() - wroteAt >= afterSilence) {
        output.add(protocol.endReturn(), false);
      }
    }
  }

  @Override
  public final void drain(long patience) {
    endReturn(0);
    try {
      output.flush();
    } catch (IOException lostAlready) {
      // The reading thread reports the loss.
    }
  }

  /** Never blocks. Bytes that the socket has no room for are queued and sent later. */
  final void send(byte[] raw) throws IOException {
    output.add(raw, false);
    output.flush();
  }

  @Override
  public boolean hasInput() throws IOException {
    return !decoded.isEmpty() || socket.hasInput();
  }

  @Override
  public int write(byte[] bytes, int count) throws IOException {
    if (!output.flush()) {
      socket.awaitRoom();
      return 0;
    }
    synchronized (output) {
      for (int i = 0; i < count; i++) {
        output.add(protocol.encode(bytes[i] & 0xFF), true);
      }
      wroteAt = System.nanoTime();
    }
    output.flush();
    return count;
  }

  @Override
  public final int mostUnwritten() {
    return 2 * SocketLine.MOST_UNWRITTEN;
  }

  @Override
  public final int unwritten() throws IOException {
    return output.unwrittenData();
  }

  @Override
  public final void abandonOutput() {
    socket.abandonOutput();
  }

  @Override
  public final boolean endOutput() {
    drain(0);
    return socket.endOutput();
  }

  @Override
  public void setBreak(boolean on) throws IOException {
    if (on) {
      send(new byte[] {(byte) TelnetProtocol.IAC, (byte) TelnetProtocol.BRK});
    }
  }

  @Override
  public final void close() {
    socket.close();
  }
}
