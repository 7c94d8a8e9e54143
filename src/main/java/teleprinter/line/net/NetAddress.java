package teleprinter.line.net;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import teleprinter.failure.LineFailure;
import teleprinter.failure.Words;
import teleprinter.frame.LineSettings;
import teleprinter.frame.Signal;
import teleprinter.line.Abilities;
import teleprinter.line.Line;
import teleprinter.line.LineAddress;
import teleprinter.line.TerminalKind;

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

  /** Empty if the text is not one of these URLs. */
  public static Optional<NetAddress> parse(String url) {
    Matcher parts = URL.matcher(url);
    int port = parts.matches() ? Integer.parseInt(parts.group(3)) : 0;
    if (port < 1 || port > 65_535) {
      return Optional.empty();
    }
    return Optional.of(
        new NetAddress(url, parts.group(1).toLowerCase(Locale.ROOT), parts.group(2), port));
  }

  @Override
  public String name() {
    return url;
  }

  @Override
  public Abilities abilities() {
    return scheme.equals("rfc2217")
        ? Abilities.PORT
        : Abilities.stream(scheme.equals("telnet"), Abilities.End.OUTAGE);
  }

  @Override
  public Line open(LineSettings settings, TerminalKind terminal, Set<Signal> outputsOn) {
    SocketLine socket = null;
    try {
      socket = SocketLine.connect(new InetSocketAddress(host, port), CONNECT_SECONDS * 1000);
      return switch (scheme) {
        case "telnet" -> new TelnetLine(socket, terminal);
        case "rfc2217" -> new RemotePort(socket, url, settings, outputsOn);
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
