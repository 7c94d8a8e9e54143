package teleprinter.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static teleprinter.ascii.Ascii.BEL;
import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.ascii.Ascii.ESC;
import static teleprinter.ascii.Ascii.NUL;
import static teleprinter.ascii.Ascii.SP;
import static teleprinter.ascii.Ascii.SUB;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import teleprinter.ascii.Ascii;
import teleprinter.frame.Parity;
import teleprinter.frame.ParityEvidence;

/**
 * Detects a file's encoding from its first bytes, or that the file is a tape image and not text.
 */
public final class Encodings {
  static final Charset WINDOWS = Charset.forName("windows-1252");
  static final int SAMPLE = 64 * 1024;

  private static final int LEADER_ROWS = 8;
  private static final Set<Integer> UNDEFINED_IN_WINDOWS = Set.of(0x81, 0x8D, 0x8F, 0x90, 0x9D);

  /**
   * Matches what Western text seldom has: three accented letters in a row, or a symbol inside a
   * word.
   */
  private static final Pattern NOT_WESTERN =
      Pattern.compile(
          "[À-ÿ]{3}|[\\x80-\\x{FFFF}]{4}|\\p{L}[^\\x00-\\x7F\\p{L}’‘´–—…·\\u00A0\\u00AD]\\p{L}|\\p{Ll}{2}[‚„†‡‰¤¢¹±¶¼¿]");

  private Encodings() {}

  /** Whether these bytes would be read as Windows-1252, and look like another code page. */
  public static boolean isDoubtful(byte[] bytes) {
    return wide(bytes).isEmpty() && !isUtf8(bytes) && looksForeign(bytes);
  }

  static boolean looksForeign(byte[] bytes) {
    return NOT_WESTERN.matcher(new String(bytes, WINDOWS)).find();
  }

  /** A small file's text, with LF for every line end and no byte-order mark or final Ctrl-Z. */
  public static String decode(byte[] bytes) {
    Charset charset = wide(bytes).orElseGet(() -> isUtf8(bytes) ? UTF_8 : WINDOWS);
    String text = new String(bytes, charset);
    int end = text.length();
    while (end > 0 && text.charAt(end - 1) == SUB) {
      end--;
    }
    return text.substring(text.startsWith("\uFEFF") ? 1 : 0, end)
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }

  /** Reads a stream as UTF-8, unless its first bytes show a wider encoding. */
  public static Reader reader(InputStream bytes) throws IOException {
    InputStream in = new BufferedInputStream(bytes);
    in.mark(LEADER_ROWS);
    Charset charset = wide(in.readNBytes(LEADER_ROWS)).orElse(UTF_8);
    in.reset();
    return new BufferedReader(new InputStreamReader(in, charset));
  }

  /** Whether each ASCII character is its own single byte in this encoding. */
  static boolean keepsAscii(Charset charset) {
    return new String("%A\n".getBytes(UTF_8), charset).equals("%A\n");
  }

  /** Reads each byte as one character, apart from a UTF-8 byte-order mark. */
  static Reader byteReader(InputStream bytes) throws IOException {
    InputStream in = new BufferedInputStream(bytes);
    in.mark(LEADER_ROWS);
    if (!begins(in.readNBytes(3), 0xEF, 0xBB, 0xBF)) {
      in.reset();
    }
    return new InputStreamReader(in, ISO_8859_1);
  }

  /**
   * The encoding that a byte-order mark declares, or UTF-16 if every second byte is mostly zero.
   */
  static Optional<Charset> wide(byte[] start) {
    if (begins(start, 0xEF, 0xBB, 0xBF)) {
      return Optional.of(UTF_8);
    }
    if (begins(start, 0xFF, 0xFE, 0, 0)) {
      return Optional.of(Charset.forName("UTF-32LE"));
    }
    if (begins(start, 0, 0, 0xFE, 0xFF)) {
      return Optional.of(Charset.forName("UTF-32BE"));
    }
    if (begins(start, 0xFF, 0xFE)) {
      return Optional.of(UTF_16LE);
    }
    if (begins(start, 0xFE, 0xFF)) {
      return Optional.of(UTF_16BE);
    }
    int[] zeros = new int[2];
    for (int i = 0; i < start.length; i++) {
      zeros[i & 1] += start[i] == 0 ? 1 : 0;
    }
    int units = start.length / 2;
    if (start.length % 2 == 0
        && Math.abs(zeros[0] - zeros[1]) * 5 > units * 2
        && Math.min(zeros[0], zeros[1]) * 10 < units) {
      return Optional.of(zeros[1] > zeros[0] ? UTF_16LE : UTF_16BE);
    }
    return Optional.empty();
  }

  private static boolean isUtf8(byte[] bytes) {
    try {
      return isUtf8(new ByteArrayInputStream(bytes));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Tolerates a few invalid bytes among many valid sequences, as damage and not another encoding.
   */
  static boolean isUtf8(InputStream bytes) throws IOException {
    Reader in = new InputStreamReader(bytes, UTF_8);
    char[] buffer = new char[8192];
    long balance = 0;
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      for (int i = 0; i < count; i++) {
        balance += buffer[i] <= DEL ? 0 : buffer[i] == '\uFFFD' ? -2 : 1;
      }
    }
    return balance >= 0;
  }

  /**
   * Whether bytes that are not UTF-16 look like a tape: by leader, parity, or many control or high
   * bytes.
   */
  static boolean looksLikeTape(byte[] start, boolean validUtf8) {
    int odd = 0;
    int high = 0;
    int undefined = 0;
    ParityEvidence parity = new ParityEvidence();
    for (byte b : start) {
      int bits = b & 0xFF;
      parity.add(bits);
      odd += bits < SP && !isCommonInText(bits) ? 1 : 0;
      high += bits >> 7;
      undefined += UNDEFINED_IN_WINDOWS.contains(bits) ? 1 : 0;
    }
    if (hasLeader(start) || (start.length >= 32 && odd * 10 > start.length)) {
      return true;
    }
    boolean followsParity =
        start.length >= 8
            && high >= 2
            && Parity.WITH_BIT.stream().anyMatch(p -> parity.errors(p) == 0);
    return !validUtf8
        && (undefined > 0 || followsParity || (start.length >= 64 && high * 5 > start.length * 2));
  }

  private static boolean isCommonInText(int control) {
    return control == NUL || (control >= BEL && control <= CR) || control == SUB || control == ESC;
  }

  private static boolean hasLeader(byte[] start) {
    return start.length >= LEADER_ROWS
        && IntStream.range(0, LEADER_ROWS)
            .allMatch(i -> Ascii.code(start[i]) == NUL || start[i] == -1);
  }

  private static boolean begins(byte[] bytes, int... mark) {
    return bytes.length >= mark.length
        && IntStream.range(0, mark.length).allMatch(i -> bytes[i] == (byte) mark[i]);
  }
}
