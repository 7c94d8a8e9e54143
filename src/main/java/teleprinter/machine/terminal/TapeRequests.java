package teleprinter.machine.terminal;

import java.util.HexFormat;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import teleprinter.machine.hooks.PrivateMode;

/**
 * Picks the {@link TapeRequest}s out of a host's output. All else passes unchanged and in order.
 */
final class TapeRequests {
  /** Takes each request that came with the token of the terminal's mode. */
  interface Handler {
    void requested(TapeRequest request, byte[] data, String token, long now);
  }

  private static final String NAMES =
      Stream.of(TapeRequest.values()).map(TapeRequest::name).collect(Collectors.joining("|"));
  private static final Pattern LINE =
      Pattern.compile("(" + NAMES + ") ((?:\\p{XDigit}{2})*+)\r*\n");
  private static final int LONGEST = 3 * TapeRequest.LINE_DATA;

  private final PrivateMode mode;
  private final Handler handler;
  private final StringBuilder held = new StringBuilder();
  private String token = "";

  TapeRequests(PrivateMode mode, Handler handler) {
    this.mode = mode;
    this.handler = handler;
  }

  void receive(int symbol, long now, IntConsumer text) {
    if (symbol == TapeRequest.START) {
      release(text);
      token = mode.token();
    }
    if (held.isEmpty() && (symbol != TapeRequest.START || token.isEmpty())) {
      text.accept(symbol);
      return;
    }
    int inToken = held.append((char) symbol).length() - 2;
    if (inToken < token.length()
        ? inToken >= 0 && symbol != token.charAt(inToken)
        : held.length() > LONGEST) {
      release(text);
    } else if (symbol == '\n') {
      Matcher line = LINE.matcher(held.substring(1 + token.length()));
      if (line.matches()) {
        held.setLength(0);
        handler.requested(
            TapeRequest.valueOf(line.group(1)), HexFormat.of().parseHex(line.group(2)), token, now);
      }
      release(text);
    }
  }

  private void release(IntConsumer text) {
    String symbols = held.toString();
    held.setLength(0);
    symbols.chars().forEach(text);
  }
}
