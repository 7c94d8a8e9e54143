package teleprinter.headless;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;

/** Turns our UTF-8 into the encoding of a terminal that has another. */
final class Recoder extends FilterOutputStream {
  private static final String ARROWS = "↑←";
  private static final String THEIR_CODES = "^_";

  private final Charset encoding;
  private final CharsetDecoder decoder =
      UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
  private final ByteBuffer partial = ByteBuffer.allocate(8);

  Recoder(OutputStream out, Charset encoding) {
    super(out);
    this.encoding = encoding;
  }

  @Override
  public void write(int bits) throws IOException {
    CharBuffer decoded = CharBuffer.allocate(8);
    decoder.decode(partial.put((byte) bits).flip(), decoded, false);
    partial.compact();
    String text = decoded.flip().toString();
    int arrow = text.length() == 1 ? ARROWS.indexOf(text) : -1;
    boolean lacking = arrow >= 0 && !encoding.newEncoder().canEncode(text);
    out.write((lacking ? THEIR_CODES.substring(arrow, arrow + 1) : text).getBytes(encoding));
  }
}
