package teleprinter.line.process;

import com.sun.jna.Memory;
import java.io.IOException;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A mode of our own terminal that holds a random token. Printed text can neither set nor read a
 * terminal's mode, so the bridge trusts a request that has the same token.
 */
public final class TokenMode implements AutoCloseable {
  /** The variable that names the pseudo-terminal of a bridge, in that bridge's session. */
  static final String TERMINAL = "TELEPRINTER_TTY";

  /** No ordinary key has this bit, so no ordinary mode has a token. */
  private static final int MARK = 0x80;

  private final Libc c;
  private final int descriptor;
  private final Memory before = new Memory(Libc.OPAQUE);
  private final String token;

  private TokenMode(Libc c, int descriptor) throws IOException {
    this.c = c;
    this.descriptor = descriptor;
    Memory mode = new Memory(Libc.OPAQUE);
    c.tcgetattr(descriptor, before);
    c.tcgetattr(descriptor, mode);
    int flags = mode.getInt(Libc.LOCAL_FLAGS_AT);
    mode.setInt(
        Libc.LOCAL_FLAGS_AT, (flags | Libc.ICANON) & ~(Libc.ECHO | Libc.ECHONL | Libc.IEXTEN));
    SecureRandom random = new SecureRandom();
    Libc.EXTENDED_KEYS_AT.forEach(at -> mode.setByte(at, (byte) (MARK + random.nextInt(MARK - 1))));
    token = tokenIn(mode);
    if (c.tcsetattr(descriptor, 0, mode) < 0) {
      throw new IOException("its mode could not be set");
    }
  }

  /** Sets the mode. Empty unless a standard stream is the terminal of a bridge. */
  public static Optional<TokenMode> enter() throws IOException {
    String terminal = System.getenv(TERMINAL);
    for (int stream = 0; terminal != null && stream <= 2; stream++) {
      Libc c = Libc.load();
      if (terminal.equals(c.ttyname(stream))) {
        return Optional.of(new TokenMode(c, stream));
      }
    }
    return Optional.empty();
  }

  /** Empty if the mode is any other. */
  static String tokenIn(Memory mode) {
    int flags = mode.getInt(Libc.LOCAL_FLAGS_AT) & (Libc.ICANON | Libc.ECHO | Libc.IEXTEN);
    List<Byte> keys = Libc.EXTENDED_KEYS_AT.stream().map(at -> mode.getByte(at)).toList();
    return flags == Libc.ICANON && keys.stream().allMatch(key -> (key & MARK) != 0)
        ? keys.stream()
            .map(key -> HexFormat.of().toHexDigits(key.byteValue()))
            .collect(Collectors.joining())
        : "";
  }

  public String token() {
    return token;
  }

  @Override
  public void close() {
    c.tcsetattr(descriptor, 0, before);
  }
}
