package teleprinter.line.net;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.SocketTimeoutException;
import java.net.URL;
import java.net.UnknownHostException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import teleprinter.failure.BadInput;
import teleprinter.failure.LineFailure;
import teleprinter.failure.Words;
import teleprinter.frame.LineSettings;
import teleprinter.line.Line;
import teleprinter.line.LineAddress;

/** A {@code socket://}, {@code telnet://} or {@code rfc2217://} line. */
public final class NetAddress implements LineAddress {
  private static final Pattern URL =
      Pattern.compile(
          "(socket|telnet|rfc2217)://(\\[[\\p{XDigit}:.]+]|[\\w.-]+):(\\d{1,5})/?",
          Pattern.CASE_INSENSITIVE);
  private static final int CONNECT_SECONDS = 5;

  private final String url;
  private final String scheme;
  private final String host;
  private final int port;

  private NetAddress(String url, String scheme, String host, int port) {
    this.url = url;
    this.scheme = scheme;
    this.host = host;
    this.port = port;
  }

  /** Throws {@link BadInput}. */
  public static NetAddress parse(String url) {
    Matcher parts = URL.matcher(url);
    int port = parts.matches() ? Integer.parseInt(parts.group(3)) : 0;
    if (port < 1 || port > 65_535) {
      throw new BadInput(
          url
              + " is not a line. Give a port, loop://, or socket://, telnet:// or rfc2217:// with"
              + " HOST:PORT (1 to 65535).");
    }
    return new NetAddress(url, parts.group(1).toLowerCase(Locale.ROOT), parts.group(2), port);
  }

  @Override
  public String name() {
    return url;
  }

  @Override
  public Kind kind() {
    return scheme.equals("rfc2217") ? Kind.PORT : Kind.SOCKET;
  }

  @Override
  public Line open(LineSettings settings) {
    SocketLine socket = null;
    try {
      socket = SocketLine.connect(new InetSocketAddress(host, port), CONNECT_SECONDS * 1000);
      return switch (scheme) {
        case "telnet" -> new TelnetLine(socket);
        case "rfc2217" -> new RemotePort(socket, url, settings);
        default -> socket;
      };
    } catch (IOException | LineFailure e) {
      if (socket != null) {
        socket.close();
      }
      throw e instanceof IOException failure ? explain(failure) : (LineFailure) e;
    }
  }

  private LineFailure explain(IOException failure) {
    if (failure instanceof UnknownHostException) {
      return LineFailure.absent(
          url + ": no host is called " + host + ". Check the name, or give its address.");
    }
    if (failure instanceof SocketTimeoutException) {
      return LineFailure.absent(
          url
              + " did not answer in "
              + CONNECT_SECONDS
              + " s. Check the address, and that the host is on and no firewall is between.");
    }
    return LineFailure.absent(
        "cannot connect to "
            + url
            + ": "
            + Words.reason(failure)
            + ". Check that the server is running on that port, and is not serving someone else.");
  }
}
