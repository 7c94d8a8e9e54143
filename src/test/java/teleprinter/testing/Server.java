package teleprinter.testing;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;

/** A TCP server on this computer's loopback address, whose far end is the test. */
public final class Server implements AutoCloseable {
  private final ServerSocket listener = new ServerSocket();
  private final List<Socket> accepted = new ArrayList<>();

  public Server() throws IOException {
    listener.setReuseAddress(true);
    listener.setSoTimeout((int) Eventually.LIMIT.toMillis());
    listener.bind(new InetSocketAddress("127.0.0.1", 0));
  }

  public String url(String scheme) {
    return scheme + "://127.0.0.1:" + listener.getLocalPort();
  }

  public Socket accept() throws IOException {
    accepted.add(listener.accept());
    return accepted.get(accepted.size() - 1);
  }

  @Override
  public void close() throws IOException {
    listener.close();
    for (Socket socket : accepted) {
      socket.close();
    }
  }
}
