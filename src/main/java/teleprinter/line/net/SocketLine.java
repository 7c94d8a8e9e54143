package teleprinter.line.net;

import static teleprinter.frame.Nanos.MILLISECOND;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.SocketTimeoutException;
import jdk.net.ExtendedSocketOptions;
import teleprinter.line.Line;

/** A TCP connection that carries bytes as they are. */
final class SocketLine implements Line {
  private static final int BUFFER = 4096;
  private static final int KEEPALIVE_SECONDS = 5;
  private static final int KEEPALIVE_PROBES = 3;

  private final Socket socket;
  private final InputStream in;
  private final OutputStream out;
  private final byte[] input = new byte[BUFFER];

  private SocketLine(Socket socket) throws IOException {
    this.socket = socket;
    in = socket.getInputStream();
    out = socket.getOutputStream();
  }

  static SocketLine connect(InetSocketAddress address, int timeoutMillis) throws IOException {
    Socket socket = new Socket(Proxy.NO_PROXY);
    try {
      socket.setTcpNoDelay(true);
      socket.setSoTimeout((int) (READ_WAIT / MILLISECOND));
      // A Wi-Fi bridge that loses power says nothing; only probes find that it has gone.
      socket.setKeepAlive(true);
      if (socket.supportedOptions().contains(ExtendedSocketOptions.TCP_KEEPIDLE)) {
        socket.setOption(ExtendedSocketOptions.TCP_KEEPIDLE, KEEPALIVE_SECONDS);
        socket.setOption(ExtendedSocketOptions.TCP_KEEPINTERVAL, KEEPALIVE_SECONDS);
        socket.setOption(ExtendedSocketOptions.TCP_KEEPCOUNT, KEEPALIVE_PROBES);
      }
      socket.connect(address, timeoutMillis);
      return new SocketLine(socket);
    } catch (IOException e) {
      socket.close();
      throw e;
    }
  }

  @Override
  public int read(short[] symbols) throws IOException {
    try {
      int count = in.read(input, 0, Math.min(BUFFER, symbols.length));
      if (count < 0) {
        throw new IOException("the far end closed the connection");
      }
      for (int i = 0; i < count; i++) {
        symbols[i] = (short) (input[i] & 0xFF);
      }
      return count;
    } catch (SocketTimeoutException silence) {
      return 0;
    }
  }

  @Override
  public boolean hasInput() throws IOException {
    return in.available() > 0;
  }

  @Override
  public int write(byte[] bytes, int count) throws IOException {
    out.write(bytes, 0, count);
    return count;
  }

  @Override
  public void close() {
    try (Socket closing = socket) {
      closing.shutdownOutput();
      // Closing with input unread resets the connection, and that discards our last output.
      in.skipNBytes(in.available());
    } catch (IOException e) {
      // It was lost already.
    }
  }
}
