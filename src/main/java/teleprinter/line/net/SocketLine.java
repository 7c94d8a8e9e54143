package teleprinter.line.net;

import static teleprinter.frame.Nanos.MILLISECOND;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedSelectorException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import jdk.net.ExtendedSocketOptions;
import teleprinter.line.Line;

/** A TCP connection that carries bytes as they are. */
final class SocketLine implements Line {
  private static final int BUFFER = 4096;

  /** By default, the system would buffer megabytes for a host that is not reading. */
  private static final int SEND_BUFFER = 32 * 1024;

  /** Linux doubles the send buffer, and lets the last write overfill it. */
  static final int MOST_UNWRITTEN = 8 * SEND_BUFFER;

  private static final int KEEPALIVE_SECONDS = 5;
  private static final int KEEPALIVE_PROBES = 3;

  private final SocketChannel channel;
  private final Selector readable;
  private final Selector writable;
  private final SendQueue sendQueue;
  private final ByteBuffer input = ByteBuffer.allocateDirect(BUFFER);

  private SocketLine(SocketChannel channel) throws IOException {
    this.channel = channel;
    channel.configureBlocking(false);
    readable = Selector.open();
    writable = Selector.open();
    channel.register(readable, SelectionKey.OP_READ);
    channel.register(writable, SelectionKey.OP_WRITE);
    sendQueue = new SendQueue(channel.socket().getLocalPort(), channel.socket().getPort());
  }

  static SocketLine connect(InetSocketAddress address, int timeoutMillis) throws IOException {
    if (address.isUnresolved()) {
      throw new UnknownHostException(address.getHostString());
    }
    SocketChannel channel = SocketChannel.open();
    try {
      channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
      channel.setOption(StandardSocketOptions.SO_SNDBUF, SEND_BUFFER);
      // Otherwise the urgent byte of a Telnet Synch is dropped, and the IAC before it swallows the
      // next character.
      channel.socket().setOOBInline(true);
      // A Wi-Fi bridge that loses power sends nothing; only keep-alive probes find that it has
      // gone.
      channel.setOption(StandardSocketOptions.SO_KEEPALIVE, true);
      if (channel.supportedOptions().contains(ExtendedSocketOptions.TCP_KEEPIDLE)) {
        channel.setOption(ExtendedSocketOptions.TCP_KEEPIDLE, KEEPALIVE_SECONDS);
        channel.setOption(ExtendedSocketOptions.TCP_KEEPINTERVAL, KEEPALIVE_SECONDS);
        channel.setOption(ExtendedSocketOptions.TCP_KEEPCOUNT, KEEPALIVE_PROBES);
      }
      channel.socket().connect(address, timeoutMillis);
      return new SocketLine(channel);
    } catch (IOException e) {
      channel.close();
      throw e;
    }
  }

  private static void await(Selector event) throws IOException {
    try {
      event.select(key -> {}, READ_WAIT / MILLISECOND);
    } catch (ClosedSelectorException e) {
      throw new IOException("it was closed", e);
    }
  }

  @Override
  public int read(short[] symbols) throws IOException {
    int count = channel.read(input.clear().limit(Math.min(BUFFER, symbols.length)));
    if (count == 0) {
      await(readable);
      count = channel.read(input);
    }
    if (count == 0 && sendQueue.hasPeerVanished()) {
      abandonOutput();
      throw new IOException("the far end has not answered for 20 s");
    }
    if (count < 0) {
      throw new IOException("the far end closed the connection");
    }
    for (int i = 0; i < count; i++) {
      symbols[i] = (short) (input.get(i) & 0xFF);
    }
    return count;
  }

  @Override
  public boolean hasInput() throws IOException {
    return channel.socket().getInputStream().available() > 0;
  }

  @Override
  public int write(byte[] bytes, int count) throws IOException {
    int written = writeNow(bytes, count);
    if (written == 0) {
      awaitRoom();
    }
    return written;
  }

  int writeNow(byte[] bytes, int count) throws IOException {
    return channel.write(ByteBuffer.wrap(bytes, 0, count));
  }

  void awaitRoom() throws IOException {
    await(writable);
  }

  @Override
  public int mostUnwritten() {
    return SendQueue.isKnown() ? MOST_UNWRITTEN : 0;
  }

  @Override
  public int unwritten() throws IOException {
    return SendQueue.isKnown() ? sendQueue.length() : 0;
  }

  @Override
  public void abandonOutput() {
    try {
      channel.setOption(StandardSocketOptions.SO_LINGER, 0);
      release();
    } catch (IOException e) {
      // The connection is already lost.
    }
  }

  @Override
  public boolean endOutput() {
    try {
      channel.shutdownOutput();
      return true;
    } catch (IOException lostAlready) {
      return false;
    }
  }

  @Override
  public void close() {
    try {
      try {
        channel.shutdownOutput();
        // Closing with input unread resets the connection, and that discards our last output.
        channel.read(ByteBuffer.allocate(channel.socket().getInputStream().available()));
      } finally {
        release();
      }
    } catch (IOException e) {
      // The connection is already lost.
    }
  }

  /** A channel is not really closed while a selector has it. */
  private void release() throws IOException {
    readable.close();
    writable.close();
    channel.close();
  }
}
